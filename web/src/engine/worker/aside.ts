import { Aside } from "../../../pkg/leatherback.js";
import type { AsideRequest, AsideResult } from "../api.ts";
import { parse } from "../protocol.ts";
import { outside } from "./outside.ts";

function png(bytes: Uint8Array): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "image/png" });
}

export function runAside(request: AsideRequest & { seconds: number }): AsideResult {
  const run = (text: string) =>
    new Aside(
      outside,
      request.dialect,
      request.name ?? "program",
      text,
      request.input ?? "",
      request.seconds,
    );
  const aside = run(request.text);
  const model = request.model === undefined ? undefined : run(request.model);
  if (model) aside.compareWith(model);
  const result = parse<AsideResult>(aside.result());
  result.picture = png(aside.picture(request.pixels ?? 256));
  if (result.comparison) result.comparison.difference = png(aside.difference());
  aside.free();
  model?.free();
  return result;
}
