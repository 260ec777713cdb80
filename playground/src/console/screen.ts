// A terminal's screen buffer, holding the program's output. Long output loses its oldest lines.

import type { OutputPiece } from "../engine/protocol";

export interface Style {
  role: "output" | "input" | "notice";
  foreground: number | null;
  background: number | null;
}

export interface Span {
  text: string;
  style: Style;
}

interface Line {
  spans: Span[];
  length: number;
}

export interface SizeLimit {
  lines: number;
  characters: number;
}

const SCROLLBACK: SizeLimit = { lines: 5000, characters: 300_000 };
/** A longer line is split, so that the start of an endless line can leave the scrollback. */
const MAX_LINE_LENGTH = 10_000;

/** The screen's height for cursor moves. The screen grows if the program moves to a lower row. */
const DEFAULT_ROWS = 25;
const MAX_CURSOR = { row: 200, column: 500 };

const PLAIN: Style = { role: "output", foreground: null, background: null };
const NOTICE: Style = { ...PLAIN, role: "notice" };

export class Screen {
  /** The colour that the whole screen was last cleared to. */
  background: number | null = null;
  private dropped = 0;
  private lines: Line[] = [];
  private row = 0;
  private column = 0;
  private height = DEFAULT_ROWS;
  private style = PLAIN;

  apply(pieces: OutputPiece[]): void {
    for (const piece of pieces) {
      if (typeof piece === "string") this.write(piece, this.style);
      else if ("notice" in piece)
        this.write(`${this.column > 0 ? "\n" : ""}${piece.notice}\n`, NOTICE);
      else if ("row" in piece) this.moveTo(piece.row, piece.column);
      else if (!("clear" in piece)) this.style = { ...this.style, ...piece };
      else if (piece.clear === "screen") this.clear();
      else this.lines[this.row] = lineOf(slice(this.line(), 0, this.column));
    }
    this.trim();
  }

  echo(typed: string): void {
    this.write(`${typed}\n`, { ...this.style, role: "input" });
    this.trim();
  }

  /** Returns the last lines that fit in `limit`, split at the cursor. */
  view(limit = SCROLLBACK): { leftOut: number; before: Span[]; after: Span[] } {
    const line = this.line();
    const first = Math.min(this.firstWithin(limit), this.row);
    const lineEnd = { text: "\n", style: PLAIN };
    const above = this.lines.slice(first, this.row).flatMap(({ spans }) => [...spans, lineEnd]);
    const below = this.lines.slice(this.row + 1).flatMap(({ spans }) => [lineEnd, ...spans]);
    return {
      leftOut: this.dropped + first,
      before: mergeSpans([...above, ...slice(line, 0, this.column)]),
      after: mergeSpans([...slice(line, this.column, line.length), ...below]),
    };
  }

  private write(text: string, style: Style): void {
    for (const part of text.split(/([^\P{Cc}\t])/u)) {
      if (part === "\n") this.startLine();
      else if (part === "\r") this.column = 0;
      else if (part === "\b") this.column = Math.max(0, this.column - 1);
      else if (!/^[^\P{Cc}\t]/u.test(part)) this.print(part, style);
    }
  }

  private print(text: string, style: Style): void {
    for (let rest = text; rest;) {
      if (this.column >= MAX_LINE_LENGTH) this.startLine();
      const span = { text: rest.slice(0, MAX_LINE_LENGTH - this.column), style };
      const [line, end] = [this.line(), this.column + span.text.length];
      const last = line.spans.at(-1);
      if (this.column !== line.length) {
        line.spans = mergeSpans([
          ...slice(line, 0, this.column),
          span,
          ...slice(line, end, line.length),
        ]);
      } else if (last?.style === style) {
        last.text += span.text;
      } else {
        line.spans.push(span);
      }
      line.length = Math.max(line.length, end);
      this.column = end;
      rest = rest.slice(span.text.length);
    }
  }

  private startLine(): void {
    this.row++;
    this.column = 0;
    this.line();
  }

  private moveTo(row: number, column: number): void {
    const top = Math.max(0, this.lines.length - this.height);
    this.height = Math.max(this.height, Math.min(row, MAX_CURSOR.row) + 1);
    this.row = top + Math.min(row, MAX_CURSOR.row);
    this.column = Math.min(column, MAX_CURSOR.column);
    this.line();
  }

  private clear(): void {
    this.lines = [];
    this.dropped = this.row = this.column = 0;
    this.background = this.style.background;
  }

  /** Returns the cursor's line, creating it and any missing lines above it. */
  private line(): Line {
    while (this.lines.length < this.row) this.lines.push(lineOf([]));
    return (this.lines[this.row] ??= lineOf([]));
  }

  private trim(): void {
    const excess = Math.min(this.firstWithin(SCROLLBACK), this.row);
    this.lines.splice(0, excess);
    this.dropped += excess;
    this.row -= excess;
  }

  private firstWithin(limit: SizeLimit): number {
    // Each span becomes a DOM element, which costs as much to draw as many characters do.
    const cost = (line: Line): number => line.length + 20 * line.spans.length;
    let [first, characters] = [this.lines.length, 0];
    while (first > 0 && this.lines.length - first < limit.lines && characters < limit.characters) {
      characters += cost(this.lines[--first] ?? lineOf([]));
    }
    return first;
  }
}

function lineOf(spans: Span[]): Line {
  return { spans, length: spans.reduce((total, { text }) => total + text.length, 0) };
}

/** Returns the spans between two columns of `line`, padded with spaces past the line's end. */
function slice(line: Line, from: number, to: number): Span[] {
  const blanks = { text: " ".repeat(Math.max(0, to - line.length)), style: PLAIN };
  let start = 0;
  return [...line.spans, blanks].flatMap(({ text, style }) => {
    const part = text.slice(Math.max(0, from - start), Math.max(0, to - start));
    start += text.length;
    return part ? [{ text: part, style }] : [];
  });
}

/** Merges neighbouring spans that have the same style. */
function mergeSpans(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { text, style } of spans) {
    const last = result.at(-1);
    if (last?.style === style) last.text += text;
    else result.push({ text, style });
  }
  return result;
}
