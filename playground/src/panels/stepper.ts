// The controls for stepping, and the variables of the calls in progress.

import type { StackFrame, Pause, StepKind } from "../engine/protocol";
import { byId, pluralise, element, fill } from "../ui/dom";

const STEP_KINDS: StepKind[] = ["back", "into", "over", "out", "continue"];

export class Stepper {
  private readonly section = byId("stepper");
  private onStep: ((stride: StepKind) => void) | null = null;
  private lastPressed = byId("step-into");
  /** The variables' values at the last pause, by call and name, to highlight those that change. */
  private values = new Map<string, string>();

  constructor() {
    for (const stride of STEP_KINDS) {
      const pressed = byId(`step-${stride}`);
      pressed.onclick = (): void => {
        if (pressed.getAttribute("aria-disabled") === "true") return;
        this.lastPressed = pressed;
        this.onStep?.(stride);
      };
    }
  }

  open(): void {
    this.section.hidden = false;
    this.lastPressed = byId("step-into");
    this.values = new Map();
    this.enableButtons([]);
    fill(byId("variables"), []);
  }

  close(): void {
    this.section.hidden = true;
    this.enableButtons([]);
  }

  /** Shows the variables at a pause, and waits for the user to press a step button. */
  async ask({ calls, callsLeftOut, isAtStart, isInRoutine }: Pause): Promise<StepKind> {
    const previous = this.values;
    this.values = new Map();
    const tables = calls.map((call) => this.tableOf(call, previous));
    const omission = pluralise(
      callsLeftOut,
      "outra chamada não aparece",
      "outras chamadas não aparecem",
    );
    if (callsLeftOut > 0) tables.splice(-1, 0, element("p", "muted padded", `… ${omission} …`));
    fill(byId("variables"), tables);
    this.lastPressed.focus({ preventScroll: true });
    this.enableButtons(
      STEP_KINDS.filter((it) => (it !== "back" || !isAtStart) && (it !== "out" || isInRoutine)),
    );
    const stride = await new Promise<StepKind>((resolve) => (this.onStep = resolve));
    this.enableButtons([]);
    return stride;
  }

  /** Enables the `possible` buttons. Uses `aria-disabled`, since `disabled` drops the focus. */
  private enableButtons(possible: StepKind[]): void {
    for (const stride of STEP_KINDS)
      byId(`step-${stride}`).setAttribute("aria-disabled", String(!possible.includes(stride)));
  }

  private tableOf(call: StackFrame, previous: Map<string, string>): HTMLElement {
    const rows = call.variables.map(({ name, referent, type, value }, at) => {
      const key = `${call.name} ${at} ${name}`;
      this.values.set(key, value);
      const heading = element(
        "th",
        "",
        name,
        referent !== null && element("small", "", ` → ${referent}`),
      );
      heading.scope = "row";
      const shown = (previous.get(key) ?? value) === value ? value : element("mark", "", value);
      return element("tr", "", heading, element("td", "value", shown), element("td", "type", type));
    });
    const title = element(
      "b",
      "",
      call.name || (call.line === null ? "Variáveis globais" : "Programa principal"),
    );
    const detail = [
      call.line !== null && ` · linha ${call.line}`,
      call.file !== null && ` de ${call.file}`,
      rows.length === 0 && " · sem variáveis",
    ];
    return element(
      "table",
      "",
      element("caption", "", title, ...detail),
      element("tbody", "", ...rows),
    );
  }
}
