// The controls for stepping, and the variables of the calls in progress.

import type { Call, Pause, Stride } from "../engine/protocol";
import { byId, counted, element, fill } from "../ui/dom";

const STRIDES: Stride[] = ["into", "over", "out", "continue"];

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
        this.lastPressed = pressed;
        this.onStride?.(stride);
      };
    }
  }

  open(): void {
    this.section.hidden = false;
    this.lastPressed = byId("step-into");
    this.values = new Map();
    this.enable(null);
    fill(byId("variables"), []);
  }

  close(): void {
    this.section.hidden = true;
    this.enable(null);
  }

  /** Shows the pause, and waits for the user to say how far to go. */
  async ask({ calls, callsLeftOut }: Pause): Promise<Stride> {
    const previous = this.values;
    this.values = new Map();
    const tables = calls.map((call) => this.tableOf(call, previous));
    const omission = counted(callsLeftOut, "outra chamada não aparece", "outras chamadas não aparecem");
    if (callsLeftOut > 0) tables.splice(-1, 0, element("p", "muted padded", `… ${omission} …`));
    fill(byId("variables"), tables);
    this.lastPressed.focus({ preventScroll: true });
    const stride = await new Promise<Stride>((resolve) => this.enable(resolve));
    this.enable(null);
    return stride;
  }

  /** The buttons are never `disabled`, which would take the keyboard's focus from them. */
  private enable(onStride: ((stride: Stride) => void) | null): void {
    this.onStride = onStride;
    for (const stride of STRIDES) byId(`step-${stride}`).setAttribute("aria-disabled", String(!onStride));
  }

  private tableOf(call: Call, previous: Map<string, string>): HTMLElement {
    const rows = call.variables.map(({ name, type, value }, at) => {
      const key = `${call.name} ${at} ${name}`;
      this.values.set(key, value);
      const heading = element("th", "", name);
      heading.scope = "row";
      const shown = (previous.get(key) ?? value) === value ? value : element("mark", "", value);
      return element("tr", "", heading, element("td", "value", shown), element("td", "type", type));
    });
    const title = element("b", "", call.name || "Programa principal");
    const detail = ` · linha ${call.line}${rows.length === 0 ? " · sem variáveis" : ""}`;
    return element("table", "", element("caption", "", title, detail), element("tbody", "", ...rows));
  }
}
