// Shows the screen, and takes what the user types.

import type { Piece } from "../engine/protocol";
import { byId, type Content, counted, element, fill, prose } from "../ui/dom";
import { type Room, type Run, Screen } from "./screen";

/** What is drawn while output is still coming: little, so that each frame is quick. */
const GLIMPSE: Room = { lines: 200, characters: 15_000 };

/** How much of the latest output a screen reader is told. */
const SPOKEN_CHARACTERS = 600;

export class Console {
  private readonly form = byId("console", HTMLFormElement);
  private readonly field = byId("typing", HTMLInputElement);
  private readonly endButton = byId("end-input", HTMLButtonElement);
  private screen = new Screen();
  private frame: number | null = null;
  private unspoken = "";
  /** Lines typed or pasted before the program asked for them. Null is the end of the input. */
  private typed: (string | null)[] = [];
  private reader: (() => void) | null = null;

  constructor(onInterrupt: () => void) {
    this.form.onsubmit = (event): void => {
      event.preventDefault();
      this.enter([this.field.value], "");
    };
    this.form.onclick = (): void => {
      if (getSelection()?.type !== "Range") this.field.focus();
    };
    this.endButton.onclick = (): void =>
      this.enter(this.field.value ? [this.field.value, null] : [null], "");
    this.field.onpaste = (event): void => this.paste(event);
    this.field.onkeydown = (event): void => {
      if (!event.ctrlKey || this.field.value) return;
      if (event.key === "c") onInterrupt();
      if (event.key !== "d") return;
      event.preventDefault();
      this.endButton.click();
    };
  }

  clear(): void {
    this.screen = new Screen();
    this.typed = [];
    this.field.value = this.unspoken = "";
    this.showOutcome([]);
    this.draw();
  }

  /** The field stays for the whole run, so that a phone's keyboard does not come and go. */
  open(): void {
    this.clear();
    this.field.hidden = false;
    byId("console-idle").hidden = true;
  }

  close(): void {
    this.stopReading();
    this.field.hidden = true;
    this.settle();
  }

  write(pieces: Piece[]): void {
    if (pieces.length === 0) return;
    this.screen.apply(pieces);
    const texts = pieces.map((it) =>
      typeof it === "string" ? it : "notice" in it ? it.notice : "",
    );
    this.unspoken = (this.unspoken + texts.join("")).slice(-SPOKEN_CHARACTERS);
    this.frame ??= requestAnimationFrame(() => this.draw(GLIMPSE));
  }

  /** Shows all that is kept, as the output has paused. */
  settle(): void {
    this.draw();
    byId("spoken").textContent = this.unspoken;
    this.unspoken = "";
  }

  /** The next line, or null at the end of the input. */
  async readLine(invitation: string): Promise<string | null> {
    if (this.typed.length === 0) {
      this.invite(invitation);
      this.settle();
      this.field.focus();
      await new Promise<void>((resolve) => (this.reader = resolve));
    }
    // The end of the input stays, for any later read.
    const line = this.typed[0] === null ? null : (this.typed.shift() ?? null);
    if (line !== null) this.screen.echo(line);
    this.frame ??= requestAnimationFrame(() => this.draw(GLIMPSE));
    return line;
  }

  /** What comes under the output when the run is over. */
  showOutcome(contents: Content[]): void {
    fill(byId("outcome"), contents);
    this.form.scrollTop = this.form.scrollHeight;
  }

  private enter(lines: (string | null)[], rest: string): void {
    this.typed = this.typed.concat(lines);
    this.field.value = rest;
    this.reader?.();
    this.stopReading();
  }

  private stopReading(): void {
    this.reader = null;
    this.invite("");
  }

  private invite(invitation: string): void {
    this.field.placeholder = invitation;
    this.field.classList.toggle("awaited", invitation !== "");
    this.endButton.hidden = invitation === "";
  }

  /** A field holds one line, so all the others of a pasted text are entered. */
  private paste(event: ClipboardEvent): void {
    const { value, selectionStart, selectionEnd } = this.field;
    const pasted = event.clipboardData?.getData("text") ?? "";
    const whole = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
    const lines = whole.split(/\r\n?|\n/);
    if (lines.length === 1) return;
    event.preventDefault();
    const rest = lines.pop() ?? "";
    this.enter(lines, rest);
  }

  private draw(room?: Room): void {
    if (this.frame !== null) cancelAnimationFrame(this.frame);
    this.frame = null;
    const { leftOut, before, after } = this.screen.view(room);
    const omission = counted(
      leftOut,
      "linha anterior não aparece",
      "linhas anteriores não aparecem",
    );
    byId("left-out").textContent = leftOut > 0 ? `… ${omission} …` : "";
    fill(byId("before-cursor"), before.map(drawn));
    fill(byId("after-cursor"), after.map(drawn));
    this.form.style.backgroundColor = colour(this.screen.background);
    this.form.scrollTop = this.form.scrollHeight;
  }
}

function drawn({ text, style }: Run): HTMLElement {
  const span = element("span", style.role, ...(style.role === "notice" ? prose(text) : [text]));
  span.style.color = colour(style.foreground);
  span.style.backgroundColor = colour(style.background);
  return span;
}

function colour(number: number | null): string {
  return number === null ? "" : `var(--terminal-${number})`;
}
