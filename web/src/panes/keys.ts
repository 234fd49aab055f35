const NAMED = /^(Arrow.*|Enter|Backspace|Delete)$/;

/** What a program that reads keys is sent for a key press. Tab, Escape and shortcuts stay the page's. */
export function keyForProgram(event: KeyboardEvent): string | undefined {
  if ((event.ctrlKey && !event.getModifierState("AltGraph")) || event.metaKey) return undefined;
  return [...event.key].length === 1 || NAMED.test(event.key) ? event.key : undefined;
}
