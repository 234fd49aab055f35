import type { Context } from "../app/context";
import { KEYS } from "../app/shortcuts";
import { THEMES, type Settings } from "../store/settings";
import { openDialog } from "../ui/dialog";
import { h } from "../ui/dom";

const THEME_NAMES = { system: "Like the device", light: "Light", dark: "Dark" };
const TEXT_SIZES = { Small: 14, Medium: 17, Large: 21, "For a projector": 28 };

function choice<Value>(
  label: string,
  options: [string, Value][],
  now: Value,
  set: (value: Value) => void,
) {
  const select = h(
    "select",
    {},
    ...options.map(([name, value]) => h("option", { selected: value === now }, name)),
  );
  select.addEventListener("change", () => {
    const option = options[select.selectedIndex];
    if (option) set(option[1]);
  });
  return h("label.setting", {}, h("span", {}, label), select);
}

export function applySettings(settings: Settings): void {
  const root = document.documentElement;
  settings.watch("theme", (theme) => (root.dataset.theme = theme));
  settings.watch("textSize", (size) => root.style.setProperty("--code-size", `${size / 16}rem`));
}

export function showSettings({ settings }: Context): void {
  const { theme, textSize, plainEditor } = settings.values;
  const plain = h("input", { type: "checkbox", checked: plainEditor });
  plain.addEventListener("change", () => settings.set("plainEditor", plain.checked));
  const keyRows = KEYS.map(([keys, meaning]) =>
    h("tr", {}, h("th", { scope: "row" }, h("kbd", {}, keys)), h("td", {}, meaning)),
  );
  openDialog(
    "Settings and keys",
    "",
    choice(
      "Colours",
      THEMES.map((name) => [THEME_NAMES[name], name]),
      theme,
      (value) => settings.set("theme", value),
    ),
    choice("Size of code", Object.entries(TEXT_SIZES), textSize, (value) =>
      settings.set("textSize", value),
    ),
    h("label.setting", {}, h("span", {}, "Plain text boxes, for screen readers"), plain),
    h("h3", {}, "Keys"),
    h("table", { tabindex: 0 }, h("tbody", {}, ...keyRows)),
    h("p.soft", {}, "On a Mac or an iPad, use ⌘ for Ctrl."),
  );
}
