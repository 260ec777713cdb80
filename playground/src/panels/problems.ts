// Errors and warnings as cards, and the list of them under the editor.

import type { ExampleLine, Explanation, Outcome, Problem, Source } from "../engine/protocol";
import { showDialog } from "../ui/dialog";
import {
  button,
  byId,
  type Content,
  pluralise,
  element,
  fill,
  withInlineCode,
  capitalise,
} from "../ui/dom";
import { INTERNAL_ERROR } from "../ui/notices";

export type ProblemActions = Record<"goTo" | "fix" | "explain", () => void>;

/** Makes the card of a problem that was found in `source`. */
export type RenderProblem = (problem: Problem, source: Source) => HTMLElement;

export function problemCard(problem: Problem, actions: ProblemActions): HTMLElement {
  const { code, severity, message, labels, hints, notes, corrections } = problem;
  const place = `${severity === "error" ? "Erro" : "Aviso"} na linha ${message.line}:`;
  const labelTexts = labels.map(({ line, text }) =>
    line === message.line ? text : `linha ${line}: ${text}`,
  );
  const detail = (text: string): HTMLElement =>
    element("p", "detail", ...withInlineCode(capitalise(text)));
  const correction = (text: string): Content[] => {
    const [heading = "", ...lines] = text.trimEnd().split("\n");
    const listing = lines.map((line) => line.replace(/^ {4}/, "")).join("\n");
    return [detail(`correção: ${heading}`), listing !== "" && element("pre", "", listing)];
  };
  return element(
    "div",
    `problem ${severity}`,
    element(
      "div",
      "heading",
      element("p", "", button("place", actions.goTo, place), " ", ...withInlineCode(message.text)),
      problem.fix.length > 0 && button("primary small", actions.fix, "Corrigir"),
      button("small", actions.explain, `Entender ${code}`),
    ),
    ...[...labelTexts, ...hints, ...notes].map(detail),
    ...corrections.flatMap(correction),
  );
}

export function showProblems(
  outcome: Outcome<Problem[]>,
  source: Source,
  renderProblem: RenderProblem,
): void {
  const problems =
    "answer" in outcome ? outcome.answer : "refusal" in outcome ? outcome.refusal : null;
  const errors = problems?.filter(({ severity }) => severity === "error").length ?? 0;
  const warnings = (problems?.length ?? 0) - errors;
  const counts = [
    errors > 0 && pluralise(errors, "erro", "erros"),
    warnings > 0 && pluralise(warnings, "aviso", "avisos"),
  ];
  const summary = problems
    ? counts.filter(Boolean).join(" e ") || "Nenhum problema"
    : "Não foi possível verificar";
  // Setting the same text again would make a screen reader repeat it.
  if (byId("problem-count").textContent !== summary) byId("problem-count").textContent = summary;
  byId("problems").dataset.worst =
    errors > 0 || !problems ? "error" : warnings > 0 ? "warning" : "none";
  fill(
    byId("problem-list"),
    problems?.map((it) => renderProblem(it, source)) ?? [element("p", "padded", INTERNAL_ERROR)],
  );
}

export function showExplanation(code: string, explanation: Explanation): void {
  const { title, body, dialect, wrong, mended } = explanation;
  const listing = (heading: string, mark: "del" | "ins", lines: ExampleLine[]): Content => {
    const drawn = lines.map(({ text, differs }) =>
      element(differs ? mark : "span", "", `${text}\n`),
    );
    return (
      lines.length > 0 &&
      element("section", "", element("h3", "", heading), element("pre", "listing", ...drawn))
    );
  };
  showDialog(
    `${code}: ${title.replaceAll("`", "")}`,
    ...body.split("\n\n").map((paragraph) => element("p", "", ...withInlineCode(paragraph))),
    element(
      "div",
      "pair",
      listing(`Com o problema, em ${dialect ?? ""}`, "del", wrong),
      listing("Corrigido", "ins", mended),
    ),
  );
}
