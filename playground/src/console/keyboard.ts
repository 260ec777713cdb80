// Single keys for a program that reads them: from the keyboard, or from buttons on a phone.

import { byId } from "../ui/dom";

/** The keys without a character that a program gets. Tab is left out, so focus can still move. */
const NAMED_KEY =
  /^(Arrow(Up|Down|Left|Right)|Enter|Escape|Backspace|Home|End|Page(Up|Down)|Insert|Delete|F\d)$/;

/** An accent that was typed with a dead key, and still waits for its letter. */
const PENDING_ACCENT = /^[´`^~¨'"]$/;

export class Keyboard {
  private readonly keypad = byId("keypad", HTMLElement);
  /** The keys that the program has not read yet, named as in `KeyboardEvent.key`. */
  private queue: string[] = [];
  private wakeReader: (() => void) | null = null;

  constructor(private readonly field: HTMLInputElement) {
    field.addEventListener("keydown", (event) => {
      const hasModifier = event.ctrlKey || event.altKey || event.metaKey;
      if (!this.isOpen || hasModifier || !NAMED_KEY.test(event.key)) return;
      event.preventDefault();
      this.press([event.key]);
    });
    // Characters are taken from the field, because a phone's keyboard does not name them in
    // `keydown`.
    field.addEventListener("input", (event) => {
      const isComposing = event instanceof InputEvent && event.isComposing;
      if (!(isComposing && PENDING_ACCENT.test(field.value))) this.takeField();
    });
    field.addEventListener("compositionend", () => this.takeField());
    for (const button of this.keypad.querySelectorAll("button")) {
      button.onclick = (): void => this.press([button.value]);
      // The field keeps the focus, so that a phone's keyboard stays as it is.
      button.onmousedown = (event): void => event.preventDefault();
    }
  }

  get isOpen(): boolean {
    return !this.keypad.hidden;
  }

  /** Takes single keys from now on. The `lines`, and then the text in the field, become keys. */
  open(lines: string[]): void {
    this.show(true);
    this.press(lines.flatMap((line) => [...Array.from(line), "Enter"]));
    this.takeField();
  }

  /** Goes back to whole lines. Returns the text of the unread keys, with "\n" for Enter. */
  close(): string {
    const characters: string[] = [];
    for (const key of this.queue.splice(0)) {
      if (key === "Enter") characters.push("\n");
      else if (!NAMED_KEY.test(key)) characters.push(key);
      else if (key === "Backspace" && characters.at(-1) !== "\n") characters.pop();
    }
    this.wakeReader = null;
    this.show(false);
    return characters.join("");
  }

  /** The next key, left in the queue, or null if none is pressed within `milliseconds`. */
  async peek(milliseconds: number): Promise<string | null> {
    if (this.queue.length === 0 && milliseconds > 0)
      await new Promise<void>((resolve) => {
        this.wakeReader = resolve;
        if (Number.isFinite(milliseconds)) setTimeout(resolve, milliseconds);
      });
    return this.queue[0] ?? null;
  }

  async read(): Promise<string | null> {
    await this.peek(Infinity);
    return this.queue.shift() ?? null;
  }

  private takeField(): void {
    if (!this.isOpen) return;
    this.press(Array.from(this.field.value));
    this.field.value = "";
  }

  private press(keys: string[]): void {
    this.queue = this.queue.concat(keys);
    if (keys.length > 0) this.wakeReader?.();
  }

  private show(isOpen: boolean): void {
    this.keypad.hidden = !isOpen;
    this.field.classList.toggle("keys", isOpen);
  }
}
