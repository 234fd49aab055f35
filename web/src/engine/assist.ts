import { Assistant, declaredDialect, decode, dialects, reference } from "../../pkg/leatherback.js";
import type { Assist, DialectName, Source } from "./api.ts";
import { parse } from "./protocol.ts";

export function createAssist(assistant: Assistant): Assist {
  const asking =
    <Name extends keyof Assist>(question: Name) =>
    ({ text, dialect, inWorkspace = false }: Source, offset = 0) =>
      parse<Assist[Name] extends (...inputs: never[]) => infer Answer ? Answer : never>(
        assistant.ask(question, text, dialect, inWorkspace, offset),
      );
  return {
    dialects: parse(dialects()),
    declaredDialect: (text) => declaredDialect(text) as DialectName | undefined,
    colors: asking("colors"),
    problems: asking("problems"),
    completions: asking("completions"),
    hover: asking("hover"),
    signature: asking("signature"),
    unfinished: asking("unfinished"),
    indent: asking("indent"),
    format: asking("format"),
    reference: (dialect) => parse(reference(dialect)),
    decode,
  };
}
