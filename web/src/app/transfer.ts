// Ways into and out of a project: files, links and pictures.

import type { PictureFormat } from "../engine/api";
import { decodeLink } from "../store/link";
import { newProject, type Project } from "../store/project";
import { download } from "../ui/disk";
import { reason, tell, warn } from "../ui/notices";
import type { Context } from "./context";

const PROGRAM_FILE = /\.(logo|lgo|lg)$/i;
/** Browsers give a page about 5 MB of storage in all. */
const MOST_MEGABYTES = 4;

function fileName({ work }: Context, extension: string): string {
  return `${work.project.name.replace(/[\\/:*?"<>|]+/g, " ").trim() || "logo"}.${extension}`;
}

/** The file names its dialect, so that it runs alike when it is opened here or by `logo`. */
export function downloadProgram(context: Context): void {
  const { program, dialect } = context.work.project;
  const isClear = dialect === "default" || context.engine.assist.declaredDialect(program);
  const text = isClear ? program : program.replace(/^(#!.*\n)?/, `$1; dialect: ${dialect}\n`);
  download(fileName(context, "logo"), text);
}

export async function downloadPicture(context: Context, format: PictureFormat): Promise<void> {
  try {
    download(fileName(context, format), await context.engine.stage.export(format));
  } catch (error) {
    warn(`The picture could not be made: ${reason(error)}`);
  }
}

async function readEach(files: File[], use: (name: string, bytes: Uint8Array) => void) {
  for (const file of files) {
    try {
      if (file.size > MOST_MEGABYTES * 2 ** 20)
        throw new Error(`it is larger than ${MOST_MEGABYTES} MB.`);
      use(file.name, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      warn(`“${file.name}” could not be opened: ${reason(error)}`);
    }
  }
}

/** Each becomes a new project. */
export function openPrograms({ engine, work }: Context, files: File[]): Promise<void> {
  return readEach(files, (name, bytes) => {
    const program = engine.assist.decode(bytes).replace(/\r\n?/g, "\n");
    if (program.includes("\0")) throw new Error("it is not a text file.");
    work.create(newProject(name.replace(/(.)\.\w+$/, "$1"), program));
    tell(`Opened “${name}” as a new project.`);
  });
}

/** With no bytes, deletes the file. */
export function setFile({ engine, work }: Context, name: string, bytes?: Uint8Array): void {
  const others = Object.entries(work.project.files).filter(([other]) => other !== name);
  const files = Object.fromEntries(bytes ? [...others, [name, bytes]] : others);
  work.change({ files });
  engine.setFiles(files);
}

/** Deletes or replaces a file, and offers to undo that. */
export function replaceFile(context: Context, name: string, bytes?: Uint8Array): void {
  const { id, project } = context.work;
  const old = Object.hasOwn(project.files, name) ? project.files[name] : undefined;
  setFile(context, name, bytes);
  if (!old) return tell(`Added “${name}” to this project’s files.`);
  const action = () => {
    if (context.work.id === id || context.work.open(id)) setFile(context, name, old);
  };
  tell(`${bytes ? "Replaced" : "Deleted"} “${name}”.`, { label: "Undo", action });
}

export function addFiles(context: Context, files: File[]): Promise<void> {
  return readEach(files, (name, bytes) => replaceFile(context, name, bytes));
}

export async function receiveDrop(context: Context, files: File[]): Promise<void> {
  const isProgram = (file: File) => PROGRAM_FILE.test(file.name);
  await openPrograms(context, files.filter(isProgram));
  await addFiles(
    context,
    files.filter((file) => !isProgram(file)),
  );
}

/** Shows a program that is not the user's own, at full speed. It has no files but those that it makes. */
export function visit({ work, runner, settings }: Context, project: Project): void {
  work.openDraft(project);
  settings.set("speed", 1);
  runner.runProgram();
}

export function openLink(context: Context, address: string): "opened" | "none" | "unreadable" {
  try {
    const project = decodeLink(address);
    if (project) visit(context, project);
    return project ? "opened" : "none";
  } catch (error) {
    warn(`This link could not be opened: ${reason(error)}. Check that all of it was copied.`);
    return "unreadable";
  }
}

export function pageAddress(): string {
  return location.href.replace(/#.*/, "");
}
