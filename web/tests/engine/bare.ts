// A page with the engine and a canvas, and nothing else.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import type { Engine } from "../../src/engine/api.ts";
import { host, launch } from "../harness/browser.ts";

declare global {
  const engine: Engine;
  const started: Promise<unknown>;
  /** Waits until a condition holds. */
  function until(condition: () => unknown): Promise<void>;
  /** The text screen's lines. */
  function lines(): string[];
}

export interface Bare {
  /** Loads the page afresh. */
  open(): Promise<Page>;
  close(): Promise<void>;
}

export async function buildBare(): Promise<Bare> {
  const [root, outDir] = [
    fileURLToPath(new URL(".", import.meta.url)),
    mkdtempSync(join(tmpdir(), "engine-")),
  ];
  await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [viteSingleFile()],
    worker: { format: "iife" },
    build: {
      outDir,
      reportCompressedSize: false,
      rolldownOptions: { input: join(root, "bare.html") },
    },
  });
  const [site, browser] = [await host("file", join(outDir, "bare.html")), await launch()];
  const page = await browser.newPage({ viewport: { width: 800, height: 800 } });
  await page.addInitScript(() => {
    const until = async (condition: () => unknown) => {
      while (!(await condition())) await new Promise((resolve) => setTimeout(resolve, 10));
    };
    const lines = () => engine.text.lines.map((line) => line.runs.map((run) => run.text).join(""));
    Object.assign(window, { until, lines });
  });
  return {
    async open() {
      await page.goto(site.url);
      await page.evaluate(() => started.then(() => undefined));
      return page;
    },
    async close() {
      await browser.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
