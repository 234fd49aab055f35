// All the user's projects, each under a key of its own.

import { Unreadable } from "./format";
import { decodeProject, encodeProject, type Project, type Saved } from "./project";
import * as storage from "./storage";

const PREFIX = "project.";

export type Entry = { id: string; json: string } & (
  { saved: Saved; isHeld?: boolean } | { saved?: undefined; unreadable: Unreadable }
);

export type SaveResult = { revision: string } | "conflict" | storage.Failure;

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}

function toEntry(id: string, json: string | undefined): Entry | undefined {
  if (json === undefined) return undefined;
  try {
    return { id, json, saved: decodeProject(json) };
  } catch (error) {
    if (error instanceof Unreadable) return { id, json, unreadable: error };
    throw error;
  }
}

export class Shelf {
  /** Projects that storage would not take. They last as long as the tab. */
  private readonly held = new Map<string, Saved>();

  get isHolding(): boolean {
    return this.held.size > 0;
  }

  get(id: string): Entry | undefined {
    const saved = this.held.get(id);
    if (saved) return { id, json: encodeProject(saved), saved, isHeld: true };
    return toEntry(id, storage.read(PREFIX + id));
  }

  /** The latest first. */
  list(): Entry[] {
    const keys = storage.keys().filter((key) => key.startsWith(PREFIX));
    const ids = new Set([...keys.map((key) => key.slice(PREFIX.length)), ...this.held.keys()]);
    const entries = [...ids].flatMap((id) => this.get(id) ?? []);
    return entries.sort((a, b) => (b.saved?.modified ?? 0) - (a.saved?.modified ?? 0));
  }

  freeName(wanted: string): string {
    const taken = new Set(this.list().map((entry) => entry.saved?.project.name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
    return name;
  }

  /** Replaces only the revision that the caller knows of, and so never what is unreadable or another tab's. */
  save(id: string, project: Project, parent: string): SaveResult {
    const stored = toEntry(id, storage.read(PREFIX + id));
    this.held.delete(id);
    if (stored && stored.saved?.revision !== parent) return "conflict";
    const saved = { project, revision: newId(), parent, modified: Date.now() };
    const failure = storage.write(PREFIX + id, encodeProject(saved));
    if (failure) this.held.set(id, { ...saved, revision: parent });
    return failure ?? saved;
  }

  remove(id: string): void {
    this.held.delete(id);
    storage.write(PREFIX + id);
  }

  /** The entry is absent if the project was deleted. */
  onOtherTab(listener: (id: string, entry?: Entry) => void): void {
    storage.onOtherTabWrite((key, json) => {
      const id = key.slice(PREFIX.length);
      if (key.startsWith(PREFIX)) listener(id, toEntry(id, json));
    });
  }
}
