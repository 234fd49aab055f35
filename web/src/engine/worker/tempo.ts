// How long instructions take below full speed.

import type { Turtle } from "../protocol.ts";

/** About the time between two pictures on a screen. */
export const FRAME = 16;

/** Milliseconds for a move of 100 steps. The slow half of the range is the part that can be followed by eye. */
function beat(speed: number): number {
  return 700 * 10 ** (-4.2 * speed ** 1.6);
}

/** Instructions to run before looking again, where 0 is all of them. */
export function stride(speed: number): number {
  if (speed >= 1) return 0;
  return beat(speed) < 4 ? Math.ceil((3 * FRAME) / beat(speed)) : 1;
}

/** The turn from one heading to another, the shorter way round. */
export function turnBetween(from: number, to: number): number {
  return ((to - from + 540) % 360) - 180;
}

/** Milliseconds for a stride that has taken the turtles from one place to another. */
export function duration(speed: number, before: Turtle[], after: Turtle[]): number {
  if (stride(speed) !== 1) return speed >= 1 ? 0 : FRAME;
  const efforts = after.map((turtle, index) => {
    const { x, y, heading } = before[index] ?? turtle;
    return (
      Math.hypot(turtle.x - x, turtle.y - y) / 100 +
      Math.abs(turnBetween(heading, turtle.heading)) / 180
    );
  });
  const effort = Math.max(0, ...efforts);
  return beat(speed) * (effort === 0 ? 0.3 : Math.min(Math.max(effort, 0.02), 3));
}
