// The light on chosen strokes, like that of a highlighter pen.

import { SEGMENT, type Segments } from "../protocol.ts";
import type { Camera } from "./camera.ts";
import { contextOf, line, segmentAt } from "./canvas.ts";

const COLOR = "#ffb000";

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
    const halo = density * (count < 300 ? 8 : count < 10_000 ? 3 : 0);
    const layer = contextOf(this.layer);
    layer.strokeStyle = COLOR;
    for (const end = Math.min(count, this.drawn + BATCH); this.drawn < end; this.drawn++) {
      const { from, to, width } = segmentAt(this.segments, this.drawn);
      line(
        layer,
        camera.toPixels(from),
        camera.toPixels(to),
        Math.max(width * camera.scale + halo, 1),
      );
    }
    context.globalAlpha = halo > 0 ? 0.55 : 0.9;
    context.drawImage(this.layer, 0, 0);
    context.globalAlpha = 1;
    return this.drawn < count;
  }
}
