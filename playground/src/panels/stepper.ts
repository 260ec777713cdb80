// The controls for stepping, and the variables of the calls in progress.

import type { Call, Pause, Stride } from "../engine/protocol";
import { byId, counted, element, fill } from "../ui/dom";

const STRIDES: Stride[] = ["back", "into", "over", "out", "continue"];

export class Stepper {
  private readonly section = byId("stepper");
  private onStride: ((stride: Stride) => void) | null = null;
  private lastPressed = byId("step-into");
  /** Each value at the last pause, by call and name, to tell which have changed. */
  private values = new Map<string, string>();

  constructor() {
    for (const stride of STRIDES) {
      const pressed = byId(`step-${stride}`);
      pressed.onclick = (): void => {
        if (pressed.getAttribute("aria-disabled") === "true") return;
        this.lastPressed = pressed;
        this.onStride?.(stride);
      };
    }
  }

  open(): void {
    this.section.hidden = false;
    this.lastPressed = byId("step-into");
    this.values = new Map();
    this.offer([]);
    fill(byId("variables"), []);
  }

  close(): void {
    this.section.hidden = true;
    this.offer([]);
  }

  /** Shows the pause, and waits for the user to say how far to go. */
  async ask({ calls, callsLeftOut, isAtStart, isInRoutine }: Pause): Promise<Stride> {
    const previous = this.values;
    this.values = new Map();
    const tables = calls.map((call) => this.tableOf(call, previous));
    const omission = counted(
      callsLeftOut,
      "outra chamada não aparece",
      "outras chamadas não aparecem",
    );
    if (callsLeftOut > 0) tables.splice(-1, 0, element("p", "muted padded", `… ${omission} …`));
    fill(byId("variables"), tables);
    this.lastPressed.focus({ preventScroll: true });
    this.offer(
      STRIDES.filter((it) => (it !== "back" || !isAtStart) && (it !== "out" || isInRoutine)),
    );
    const stride = await new Promise<Stride>((resolve) => (this.onStride = resolve));
    this.offer([]);
    return stride;
  }

  /** The buttons are never `disabled`, which would take the keyboard's focus from them. */
  private offer(possible: Stride[]): void {
    for (const stride of STRIDES)
      byId(`step-${stride}`).setAttribute("aria-disabled", String(!possible.includes(stride)));
  }

  private tableOf(call: Call, previous: Map<string, string>): HTMLElement {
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
