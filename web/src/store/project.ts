// A project, and the form in which it is stored.

import type { DialectName, Files } from "../engine/api";
import {
  fromBase64,
  isFields,
  isNumber,
  isString,
  need,
  needDialect,
  parseVersioned,
  toBase64,
} from "./format";

const VERSION = 1;

export interface Project {
  name: string;
  dialect: DialectName;
  program: string;
  files: Files;
}

export interface Saved {
  project: Project;
  /** Names this save. With `parent`, the save that it replaced, it lets a tab see that another got in between. */
  revision: string;
  parent: string;
  /** Milliseconds since 1970. */
  modified: number;
}

export function newProject(name: string, program = "", dialect: DialectName = "default"): Project {
  return { name, dialect, program, files: {} };
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

export function encodeProject({ project, ...stamp }: Saved): string {
  const files = mapValues(project.files, toBase64);
  return JSON.stringify({ version: VERSION, ...project, files, ...stamp });
}

/** Throws `Unreadable`. */
export function decodeProject(json: string): Saved {
  const fields = parseVersioned(json, VERSION);
  return {
    project: {
      name: need(fields.name, isString),
      dialect: needDialect(fields.dialect),
      program: need(fields.program, isString),
      files: mapValues(need(fields.files, isFields), (file) => fromBase64(need(file, isString))),
    },
    revision: need(fields.revision, isString),
    parent: need(fields.parent, isString),
    modified: need(fields.modified, isNumber),
  };
}
