const NAMED: Record<string, string> = { Enter: "\n", Backspace: "\b" };

/** What a program that reads keys is sent for a key press. Tab, Escape and shortcuts stay the page's. */
export function keyForProgram(event: KeyboardEvent): string | undefined {
  if ((event.ctrlKey && !event.getModifierState("AltGraph")) || event.metaKey) return undefined;
  return [...event.key].length === 1 || event.key.startsWith("Arrow")
    ? event.key
    : NAMED[event.key];
}
