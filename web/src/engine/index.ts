import init from "../../pkg/leatherback.js";
import packed from "../../pkg/leatherback.wasm.gz?url&inline";
import type { Engine } from "./api.ts";
import { Client } from "./client.ts";

/** Starts Logo in the default dialect. Each worker, and this thread, gets an instance of the one module. */
export async function startEngine(): Promise<Engine> {
  const bytes = await (await fetch(packed)).blob();
  const unpacked = bytes.stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await new Response(unpacked).arrayBuffer();
  await init({ module_or_path: module });
  return new Client(module);
}
