// The text screen through time. Rewinding replays what was printed, from the nearest copy of the screen.

import type { TextScreen } from "../api.ts";
import type { Output } from "../protocol.ts";
import { Screen } from "./screen.ts";

/** What one chapter holds, in characters. An output counts for some even if it has none. */
const CHAPTER_SIZE = 100_000;
const OUTPUT_SIZE = 40;
const CHAPTERS = 160;

interface Chapter {
  before: Screen;
  outputs: Output[];
  size: number;
}

export class Transcript {
  /** The earliest position that can still be shown. */
  start = 0;
  private readonly present = new Screen();
  private readonly chapters: Chapter[] = [];

  add(output: Output): void {
    let chapter = this.chapters.at(-1);
    if (!chapter || chapter.size > CHAPTER_SIZE) {
      chapter = { before: this.present.copy(), outputs: [], size: 0 };
      this.chapters.push(chapter);
    }
    if (this.chapters.length > CHAPTERS)
      this.start = this.chapters.shift()?.outputs.at(-1)?.moment ?? 0;
    chapter.outputs.push(output);
    chapter.size += OUTPUT_SIZE + (output.kind === "printed" ? output.value.length : 0);
    this.present.apply(output);
  }

  /** Keeps the screen as it is, as the start of a new timeline. */
  forgetTime(): void {
    this.start = 0;
    this.chapters.splice(0, Infinity, { before: this.present.copy(), outputs: [], size: 0 });
  }

  /** With no position, the screen as it is now. */
  at(position?: number): TextScreen {
    if (position === undefined) return this.present.show();
    const isPast = (output?: Output) => output !== undefined && output.moment <= position;
    const chapter = this.chapters.findLast(({ outputs }) => isPast(outputs[0])) ?? this.chapters[0];
    const screen = chapter?.before.copy() ?? new Screen();
    chapter?.outputs.filter(isPast).forEach((output) => screen.apply(output));
    return screen.show();
  }
}
