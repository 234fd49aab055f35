// Says which instruction drew a stroke, and through which calls.

import { History, X } from "lucide";
import type { Context } from "../app/context";
import { placeOf } from "../app/runner";
import type { ProgramEditor } from "../editor/program-editor";
import type { Call, Span, StrokeInfo } from "../engine/api";
import { button, count, fill, h } from "../ui/dom";
import { announce } from "../ui/notices";

/** A way to the code, if the editor still has it. */
export function placeLink(editor: ProgramEditor, span?: Span) {
  if (!span) return undefined;
  const place = placeOf(span);
  return editor.locate(span)
    ? button(place, () => editor.goTo(span), { look: "link" })
    : h("span.soft", {}, place);
}

export class StrokeCard {
  readonly element = h("section.stroke-card", {
    "aria-label": "This stroke",
    hidden: true,
    tabindex: -1,
  });
  private opener?: HTMLElement;

  constructor(
    private readonly context: Context,
    private readonly editor: ProgramEditor,
  ) {
    context.runner.cleared.on(() => this.hide());
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      this.close();
    });
  }

  /** The card goes to the top to keep clear of a stroke in the lower half. */
  show(stroke: StrokeInfo | undefined, isAtTop = false): void {
    if (!stroke) return this.hide();
    const { span, calls, callsOmitted, moment } = stroke;
    const rewind = () => this.context.engine.seek(moment ?? 0);
    fill(
      this.element,
      h(
        "div.heading",
        {},
        h("h2", {}, "Drawn by"),
        button("Close", () => this.close(), { icon: X, look: "bare" }),
      ),
      h(
        "ol",
        { tabindex: 0, "aria-label": "The instruction, then the calls that led to it" },
        span && h("li", {}, h("code.instruction", {}, span.code), placeLink(this.editor, span)),
        ...calls.map((call) => this.callItem(call)),
        callsOmitted > 0 && h("li.soft", {}, `and ${count(callsOmitted, "more call")}`),
      ),
      moment === undefined
        ? h("p.soft", {}, "History was cut short, and no longer holds this stroke’s calls.")
        : button("Rewind to here", rewind, { icon: History, look: "small" }),
    );
    this.element.classList.toggle("at-top", isAtTop);
    this.element.hidden = false;
    this.editor.light(span);
    if (span) announce(`Drawn by ${span.code}, ${placeOf(span)}.`);
  }

  /** Takes the focus, and gives it back on closing. */
  focus(opener: HTMLElement): void {
    this.opener = opener;
    this.element.focus();
  }

  hide(): void {
    if (this.element.hidden) return;
    this.element.hidden = true;
    this.opener = undefined;
    this.editor.light(this.context.engine.instruction);
  }

  private close(): void {
    this.opener?.focus();
    this.hide();
    void this.context.engine.stage.highlight();
  }

  private callItem({ name, inputs, span }: Call): HTMLElement {
    const values = inputs.flatMap((input) => [
      " ",
      h("span.input", {}, h("span.logo-variable", {}, `:${input.name}`), ` ${input.value}`),
    ]);
    const call = h(
      "span",
      {},
      h("span.soft", {}, "in "),
      h("code", {}, h("span.logo-procedure", {}, name), ...values),
    );
    return h("li", {}, call, placeLink(this.editor, span));
  }
}
