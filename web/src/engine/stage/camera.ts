import type { Point } from "../api.ts";
import { scaleOf, type Size, type Viewport } from "../protocol.ts";

/** Between turtle steps and the pixels of a canvas. */
export class Camera {
  readonly scale: number;

  constructor(
    readonly viewport: Viewport,
    field: Size,
  ) {
    this.scale = scaleOf(viewport, field);
  }

  toPixels({ x, y }: Point): Point {
    const { width, height, center } = this.viewport;
    return {
      x: width / 2 + (x - center.x) * this.scale,
      y: height / 2 - (y - center.y) * this.scale,
    };
  }

  toSteps({ x, y }: Point): Point {
    const { width, height, center } = this.viewport;
    return {
      x: center.x + (x - width / 2) / this.scale,
      y: center.y - (y - height / 2) / this.scale,
    };
  }
}
