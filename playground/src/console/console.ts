// The console panel: shows the program's output and reads the user's input.

import type { OutputPiece } from "../engine/protocol";
import { byId, type Content, pluralise, element, fill, withInlineCode } from "../ui/dom";
import { Keyboard } from "./keyboard";
import { type SizeLimit, type Span, Screen } from "./screen";

/** How much output is drawn while more is still coming. A small limit keeps each frame quick. */
const STREAMING_LIMIT: SizeLimit = { lines: 200, characters: 15_000 };

/** How much of the latest output is announced to a screen reader. */
const SPOKEN_CHARACTERS = 600;

const LINE_END = /\r\n?|\n/;

export class Console {
  private readonly form = byId("console", HTMLFormElement);
  private readonly field = byId("typing", HTMLInputElement);
  private readonly endButton = byId("end-input", HTMLButtonElement);
  private readonly keyboard = new Keyboard(this.field);
  private screen = new Screen();
  private frame: number | null = null;
  private unspoken = "";
  /** Lines typed or pasted before the program asked for them. Null is the end of the input. */
  private queuedLines: (string | null)[] = [];
  private wakeReader: (() => void) | null = null;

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
      if (event.key !== "d" || this.keyboard.isOpen) return;
      event.preventDefault();
      this.endButton.click();
    };
  }

  clear(): void {
    this.screen = new Screen();
    this.queuedLines = [];
    this.field.value = this.unspoken = "";
    this.showOutcome([]);
    this.draw();
  }

  /** Shows the input field for the whole run, so that a phone's keyboard does not come and go. */
  open(): void {
    this.clear();
    this.field.hidden = false;
    byId("console-idle").hidden = true;
  }

  close(): void {
    this.stopReading();
    this.keyboard.close();
    this.field.hidden = true;
    this.flush();
  }

  write(pieces: OutputPiece[]): void {
    if (pieces.length === 0) return;
    this.screen.apply(pieces);
    const texts = pieces.map((it) =>
      typeof it === "string" ? it : "notice" in it ? it.notice : "",
    );
    this.unspoken = (this.unspoken + texts.join("")).slice(-SPOKEN_CHARACTERS);
    this.frame ??= requestAnimationFrame(() => this.draw(STREAMING_LIMIT));
  }

  /** Draws the whole scrollback and announces the new output. Called when the output pauses. */
  flush(): void {
    this.draw();
    byId("spoken").textContent = this.unspoken;
    this.unspoken = "";
  }

  /** Waits for the next line of input. Returns null at the end of the input. */
  async readLine(prompt: string): Promise<string | null> {
    if (this.keyboard.isOpen) this.enterText(this.keyboard.close() + this.field.value);
    if (this.queuedLines.length === 0) {
      this.setPrompt(prompt);
      this.flush();
      this.field.focus();
      await new Promise<void>((resolve) => (this.wakeReader = resolve));
    }
    // The end-of-input marker stays in the queue, so that later reads get it too.
    const line = this.queuedLines[0] === null ? null : (this.queuedLines.shift() ?? null);
    if (line !== null) this.screen.echo(line);
    this.frame ??= requestAnimationFrame(() => this.draw(STREAMING_LIMIT));
    return line;
  }

  /** Waits for the next key, and returns its name. */
  readKey(): Promise<string | null> {
    this.openKeyboard();
    this.flush();
    this.field.focus();
    return this.keyboard.read();
  }

  /** The next key, which stays unread, or null if none is pressed within `milliseconds`. */
  peekKey(milliseconds: number): Promise<string | null> {
    this.openKeyboard();
    return this.keyboard.peek(milliseconds);
  }

  /** Shows how the run ended, under the program's output. */
  showOutcome(contents: Content[]): void {
    fill(byId("outcome"), contents);
    this.form.scrollTop = this.form.scrollHeight;
  }

  private openKeyboard(): void {
    if (this.keyboard.isOpen) return;
    this.keyboard.open(this.queuedLines.filter((line) => line !== null));
    this.queuedLines = this.queuedLines.filter((line) => line === null);
    this.field.focus();
  }

  /** Submits each complete line of `text`, and leaves the rest in the field. */
  private enterText(text: string): void {
    const lines = text.split(LINE_END);
    const rest = lines.pop() ?? "";
    this.enter(lines, rest);
  }

  private enter(lines: (string | null)[], rest: string): void {
    this.field.value = rest;
    if (this.keyboard.isOpen) return this.keyboard.open(lines.filter((line) => line !== null));
    this.queuedLines = this.queuedLines.concat(lines);
    this.wakeReader?.();
    this.stopReading();
  }

  private stopReading(): void {
    this.wakeReader = null;
    this.setPrompt("");
  }

  private setPrompt(prompt: string): void {
    this.field.placeholder = prompt;
    this.field.classList.toggle("awaited", prompt !== "");
    this.endButton.hidden = prompt === "";
  }

  /** Submits each complete line of a pasted text, because the input field holds only one line. */
  private paste(event: ClipboardEvent): void {
    const { value, selectionStart, selectionEnd } = this.field;
    const pasted = event.clipboardData?.getData("text") ?? "";
    const whole = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
    if (!LINE_END.test(whole)) return;
    event.preventDefault();
    this.enterText(whole);
  }

  private draw(limit?: SizeLimit): void {
    if (this.frame !== null) cancelAnimationFrame(this.frame);
    this.frame = null;
    const { leftOut, before, after } = this.screen.view(limit);
    const omission = pluralise(
      leftOut,
      "linha anterior não aparece",
      "linhas anteriores não aparecem",
    );
    byId("left-out").textContent = leftOut > 0 ? `… ${omission} …` : "";
    fill(byId("before-cursor"), before.map(renderSpan));
    fill(byId("after-cursor"), after.map(renderSpan));
    this.form.style.backgroundColor = colour(this.screen.background);
    this.form.scrollTop = this.form.scrollHeight;
  }
}

function renderSpan({ text, style }: Span): HTMLElement {
  const rendered = element(
    "span",
    style.role,
    ...(style.role === "notice" ? withInlineCode(text) : [text]),
  );
  rendered.style.color = colour(style.foreground);
  rendered.style.backgroundColor = colour(style.background);
  return rendered;
}

function colour(number: number | null): string {
  return number === null ? "" : `var(--terminal-${number})`;
}
