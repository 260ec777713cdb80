// Messages about the page itself. A notification times out, and a warning stays until it is closed.

import type { Outcome } from "../engine/protocol";
import { button, byId, element, fill, withInlineCode } from "./dom";

const NOTIFICATION_MILLISECONDS = 5000;

export const INTERNAL_ERROR =
  "O Lousa teve um erro interno e foi reiniciado. O seu programa continua no editor.";

let notificationTimer: ReturnType<typeof setTimeout> | undefined;
const warnings = new Map<string, HTMLElement>();

export function notify(message: string): void {
  const place = byId("news");
  fill(place, [element("p", "", ...withInlineCode(message))]);
  clearTimeout(notificationTimer);
  notificationTimer = setTimeout(() => fill(place, []), NOTIFICATION_MILLISECONDS);
}

/** Shows a warning, replacing any earlier one with the same `topic`. */
export function warn(topic: string, message: string): void {
  dismiss(topic);
  const close = button("quiet", () => dismiss(topic), "Fechar");
  const warning = element("div", "notice", element("p", "", ...withInlineCode(message)), close);
  warnings.set(topic, warning);
  byId("warnings").append(warning);
}

export function dismiss(topic: string): void {
  warnings.get(topic)?.remove();
  warnings.delete(topic);
}

/** Returns the answer to a request. If the request failed, shows `failure` and returns null. */
export function answerOrWarn<T>(outcome: Outcome<T>, failure: string): T | null {
  dismiss("request");
  if ("answer" in outcome) return outcome.answer;
  const problem = "refusal" in outcome ? outcome.refusal[0] : undefined;
  warn(
    "request",
    problem ? `${failure}: ${problem.message.text}.` : `${failure}. ${INTERNAL_ERROR}`,
  );
  return null;
}
