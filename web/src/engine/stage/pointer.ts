import type { Point } from "../api.ts";

/** Milliseconds that a press lasts at least, so that a program which looks now and then sees even a tap. */
const SHORTEST_PRESS = 80;

const EVENTS = [
  "pointerdown",
  "pointermove",
  "pointerup",
  "pointercancel",
  "pointerleave",
] as const;

/** Reports where the mouse or the first finger is, and Logo's number for the button that is down, or 0. */
export function followPointer(
  element: HTMLElement,
  report: (at: Point, button: number) => void,
): void {
  let heldUntil = 0;
  let release: ReturnType<typeof setTimeout> | undefined;
  const follow = (event: PointerEvent) => {
    if (!event.isPrimary) return;
    const { left, top } = element.getBoundingClientRect();
    const at = { x: event.clientX - left, y: event.clientY - top };
    // Logo numbers the left, right and middle buttons as the browser orders their bits.
    const button =
      event.type === "pointerleave" ? 0 : [1, 2, 4].findIndex((bit) => event.buttons & bit) + 1;
    if (event.type === "pointerdown") heldUntil = performance.now() + SHORTEST_PRESS;
    clearTimeout(release);
    const early = heldUntil - performance.now();
    if (button === 0 && early > 0) release = setTimeout(() => report(at, 0), early);
    else report(at, button);
  };
  EVENTS.forEach((name) => element.addEventListener(name, follow));
}
