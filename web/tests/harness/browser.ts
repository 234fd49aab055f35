// Real Chromium, and the two ways that people open a built page.

import { existsSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium, type Browser } from "playwright-core";
import { preview } from "vite";

export const BUILT_PAGE = fileURLToPath(new URL("../../../dist/leatherback.html", import.meta.url));

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  // The headless shell is the same browser without its toolbars, which cost more than the page does.
  const found = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error("These tests need chromium on PATH.");
  return found;
}

export function launch(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

export interface Site {
  url: string;
  close(): Promise<void>;
}

export type Origin = "file" | "server";

/** Makes an HTML file reachable, through file:// or from a server on the loopback address. */
export async function host(origin: Origin, file = BUILT_PAGE): Promise<Site> {
  if (!existsSync(file)) throw new Error(`${file} is missing: run \`cargo xtask web\`.`);
  if (origin === "file") return { url: pathToFileURL(file).href, close: async () => {} };
  const server = await preview({
    configFile: false,
    logLevel: "silent",
    build: { outDir: dirname(file) },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { url: `${server.resolvedUrls?.local[0]}${basename(file)}`, close: () => server.close() };
}
