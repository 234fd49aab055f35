// Share links: "#logo=", then a project's name, dialect and program as JSON, deflated, in base64url.

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import {
  fromBase64,
  isString,
  need,
  needDialect,
  orDamaged,
  parseVersioned,
  toBase64,
} from "./format";
import { newProject, type Project } from "./project";

const MARK = "#logo=";
const VERSION = 1;
/** A short link can inflate to a great deal. */
const MOST_BYTES = 2 ** 21;

/** Gives nothing if the program is too long for a link. */
export function encodeLink({ name, dialect, program }: Project): string | undefined {
  const bytes = strToU8(JSON.stringify({ version: VERSION, name, dialect, program }));
  if (bytes.length > MOST_BYTES) return undefined;
  const base64 = toBase64(deflateSync(bytes, { level: 9 }));
  return MARK + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Gives nothing if the address is not a share link. Throws `Unreadable`. */
export function decodeLink(address: string): Project | undefined {
  const data = address.split(MARK)[1];
  if (data === undefined) return undefined;
  const packed = fromBase64(data.replaceAll("-", "+").replaceAll("_", "/"));
  const json = orDamaged(() => strFromU8(inflateSync(packed, { out: new Uint8Array(MOST_BYTES) })));
  const fields = parseVersioned(json, VERSION);
  return newProject(
    need(fields.name, isString),
    need(fields.program, isString),
    needDialect(fields.dialect),
  );
}
