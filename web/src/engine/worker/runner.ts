// Takes one program from its start to its end, at the user's pace.

import type { Session } from "../../../pkg/leatherback.js";
import type { LogoError, Outcome, Span, Status } from "../api.ts";
import { parse, type Glide, type Overview, type Turtle } from "../protocol.ts";
import { duration, FRAME, stride } from "./tempo.ts";

/** Why the module has come back. */
type Progress =
  | { kind: "busy" | "done" }
  | { kind: "sleep"; milliseconds: number }
  | { kind: "halted"; reason: "step" | "breakpoint" }
  | { kind: "waiting"; status: Status }
  /** A complaint is an error after which the program goes on. */
  | { kind: "error" | "complaint"; error: LogoError };

export type Step = "in" | "over" | "out";

export class Runner {
  status: Status = { state: "running" };
  /** When there is more to do, by `performance.now()`. */
  wakeAt = 0;
  glide?: Glide;
  complaint?: LogoError;

  private step?: Step;
  private needsPace = true;
  private isAtHalt = false;
  /** The stride that is being taken or shown. */
  private stride: { instruction?: Span; turtles: Turtle[] } = { turtles: [] };
  private showingUntil = 0;
  /** Milliseconds of strides that were too short to show by themselves. */
  private owed = 0;
  private isOver = false;

  constructor(
    private readonly session: Session,
    private speed: number,
    readonly finish: (outcome: Outcome) => void,
  ) {}

  get instruction(): Span | undefined {
    const isShowing =
      this.status.state === "running" && performance.now() < this.showingUntil + FRAME;
    if (isShowing && this.stride.instruction) return this.stride.instruction;
    if (this.status.state !== "paused" && this.speed >= 1) return undefined;
    return parse(this.session.instruction());
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.needsPace ||= !this.step;
    if (this.wakeAt === this.showingUntil) this.wakeAt = 0;
  }

  pause(): void {
    if (this.status.state !== "paused") this.status = { state: "paused", reason: "pause" };
  }

  /** Goes on, for one step or without end. */
  resume(step?: Step): void {
    this.status = { state: "running" };
    this.step = step;
    this.needsPace = true;
    if (this.wakeAt === this.showingUntil) this.wakeAt = 0;
  }

  /** Lets a program that waits for the user try again. */
  retry(): void {
    if (this.status.state !== "paused") this.status = { state: "running" };
  }

  /** Runs for about a frame, and gives the outcome once there is one. */
  advance(): Outcome | undefined {
    const deadline = performance.now() + FRAME;
    while (!this.isOver) {
      if (this.needsPace) this.setPace();
      const progress = parse<Progress>(this.session.run(FRAME));
      switch (progress.kind) {
        case "busy":
          return;
        case "sleep":
          this.wakeAt = performance.now() + progress.milliseconds;
          return;
        case "waiting":
          this.status = progress.status;
          return;
        case "complaint":
          this.complaint = progress.error;
          return;
        case "error":
          return { kind: "error", error: progress.error };
        case "done":
          this.isOver = true;
          if (this.show()) return;
          break;
        case "halted":
          this.isAtHalt = this.needsPace = true;
          if (this.step || progress.reason === "breakpoint") {
            this.status = { state: "paused", reason: progress.reason };
          }
          if (this.show() || this.status.state === "paused" || performance.now() > deadline) return;
      }
    }
    return { kind: "done" };
  }

  private turtles(): Turtle[] {
    return parse<Overview>(this.session.overview()).turtles;
  }

  private setPace(): void {
    const instruction = this.isAtHalt
      ? parse<Span | undefined>(this.session.instruction())
      : undefined;
    this.stride = { instruction, turtles: this.turtles() };
    this.session.setPace(this.step ?? "in", this.step ? 1 : stride(this.speed));
    this.isAtHalt = this.needsPace = false;
  }

  /** Takes time to show the last stride, if enough has added up. */
  private show(): boolean {
    if (!this.stride.instruction) return false;
    const milliseconds = duration(this.speed, this.stride.turtles, this.turtles());
    this.owed += milliseconds;
    if (this.owed < FRAME) return false;
    if (milliseconds > 2 * FRAME) this.glide = { milliseconds, trail: this.session.trail() };
    this.wakeAt = this.showingUntil = performance.now() + this.owed;
    this.owed = 0;
    return true;
  }
}
