// The light on chosen strokes, like that of a highlighter pen.

import { SEGMENT, type Segments } from "../protocol.ts";
import type { Camera } from "./camera.ts";
import { contextOf, line, segmentAt } from "./canvas.ts";

const COLOR = "#ffb000";
const RIM = "#5c3000";

/** Up to this many strokes get a rim, so that they can be found in a busy drawing. */
const FEW = 12;

/** Strokes that are added in one frame, so that a great many do not freeze the page. */
const BATCH = 2500;

export class Glow {
  private readonly layer = document.createElement("canvas");
  private camera?: Camera;
  private drawn = 0;

  constructor(private readonly segments: Segments) {}

  get count(): number {
    return this.segments.length / SEGMENT;
  }

  /** Tells whether there is more to paint. `density` is in pixels to a CSS pixel. */
  paint(context: CanvasRenderingContext2D, camera: Camera, density: number): boolean {
    if (camera !== this.camera) {
      this.camera = camera;
      this.layer.width = camera.viewport.width;
      this.layer.height = camera.viewport.height;
      this.drawn = 0;
    }
    const { count } = this;
    // Many wide halos would run together, and be slow to draw.
    const halo = density * (count <= FEW ? 11 : count < 300 ? 8 : count < 10_000 ? 3 : 0);
    const layer = contextOf(this.layer);
    const [start, end] = [this.drawn, Math.min(count, this.drawn + BATCH)];
    const trace = (
      color: string,
      margin: number,
      operation: GlobalCompositeOperation = "source-over",
    ) => {
      layer.strokeStyle = color;
      layer.globalCompositeOperation = operation;
      for (let index = start; index < end; index++) {
        const { from, to, width } = segmentAt(this.segments, index);
        line(
          layer,
          camera.toPixels(from),
          camera.toPixels(to),
          Math.max(width * camera.scale + margin, 1),
        );
      }
    };
    if (count <= FEW) trace(RIM, halo + 4 * density);
    trace(COLOR, halo);
    // The strokes themselves show through.
    if (count <= FEW) trace(COLOR, 0, "destination-out");
    this.drawn = end;
    context.globalAlpha = count <= FEW || halo === 0 ? 0.92 : 0.55;
    context.drawImage(this.layer, 0, 0);
    context.globalAlpha = 1;
    return this.drawn < count;
  }
}
