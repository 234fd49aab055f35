// The files that a project's file words see.

import { Download, Paperclip, Trash2 } from "lucide";
import type { Context } from "../app/context";
import { addFiles, replaceFile, setFile } from "../app/transfer";
import { openDialog } from "../ui/dialog";
import { chooseFiles, download } from "../ui/disk";
import { button, count, fill, h, prose } from "../ui/dom";
import { editText } from "./edit";

export function showFiles(context: Context): void {
  const list = h("ul.rows");

  const edit = async (name: string, bytes: Uint8Array) => {
    const text = await editText(
      context,
      name,
      context.engine.assist.decode(bytes),
      !/\.(txt|csv)$/i.test(name),
    );
    if (text === undefined) return;
    setFile(context, name, new TextEncoder().encode(text));
    add.focus();
  };
  const remove = (name: string) => {
    replaceFile(context, name);
    add.focus();
  };
  const row = ([name, bytes]: [string, Uint8Array]) => {
    const facts = [h("strong", {}, name), h("span.soft", {}, count(bytes.length, "byte"))];
    const isText = !bytes.includes(0);
    const subject = isText
      ? h("button.subject", { type: "button", title: "Edit" }, ...facts)
      : h("div.subject", {}, ...facts);
    if (isText) subject.addEventListener("click", () => void edit(name, bytes));
    return h(
      "li",
      {},
      subject,
      button(`Download ${name}`, () => download(name, bytes.slice()), {
        icon: Download,
        look: "bare",
      }),
      button(`Delete ${name}`, () => remove(name), { icon: Trash2, look: "bare" }),
    );
  };
  let shown: unknown;
  const refresh = () => {
    if (shown === context.work.project.files) return;
    shown = context.work.project.files;
    const rows = Object.entries(context.work.project.files)
      .sort(([a], [b]) => a.localeCompare(b))
      .map(row);
    fill(list, ...rows, rows.length === 0 && h("li.soft", {}, "This project has no files yet."));
  };
  const add = button("Add files", () => chooseFiles((files) => addFiles(context, files)), {
    icon: Paperclip,
  });

  refresh();
  const about =
    "Words such as `load`, `save`, `openread` and `openwrite` use these files, and no others.";
  const dialog = openDialog(
    "Files of this project",
    "",
    h("p", {}, ...prose(about)),
    list,
    h("div.actions", {}, add),
  );
  const stopListening = context.work.changed.on(refresh);
  dialog.addEventListener("close", stopListening);
}
