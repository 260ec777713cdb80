// Messages about the page itself. Good news goes away; a warning stays until it is closed.

import type { Outcome } from "../engine/protocol";
import { button, byId, element, fill, prose } from "./dom";

const NEWS_MILLISECONDS = 5000;

export const FAULT =
  "O Lousa teve um erro interno e foi reiniciado. O seu programa continua no editor.";

let newsTimer: ReturnType<typeof setTimeout> | undefined;
const warnings = new Map<string, HTMLElement>();

export function tell(news: string): void {
  const place = byId("news");
  fill(place, [element("p", "", ...prose(news))]);
  clearTimeout(newsTimer);
  newsTimer = setTimeout(() => fill(place, []), NEWS_MILLISECONDS);
}

/** A later warning on the same topic takes the place of this one. */
export function warn(topic: string, message: string): void {
  withdraw(topic);
  const close = button("quiet", () => withdraw(topic), "Fechar");
  const warning = element("div", "notice", element("p", "", ...prose(message)), close);
  warnings.set(topic, warning);
  byId("warnings").append(warning);
}

export function withdraw(topic: string): void {
  warnings.get(topic)?.remove();
  warnings.delete(topic);
}

/** The answer, or else null, having said why `failure` came about. */
export function answerOrWarn<T>(outcome: Outcome<T>, failure: string): T | null {
  withdraw("request");
  if ("answer" in outcome) return outcome.answer;
  const problem = "refusal" in outcome ? outcome.refusal[0] : undefined;
  warn("request", problem ? `${failure}: ${problem.message.text}.` : `${failure}. ${FAULT}`);
  return null;
}
