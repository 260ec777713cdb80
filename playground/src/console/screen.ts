// What a program has written, as a terminal would hold it. It keeps only the end of a flood.

import type { Piece } from "../engine/protocol";

export interface Style {
  role: "output" | "input" | "notice";
  foreground: number | null;
  background: number | null;
}

export interface Run {
  text: string;
  style: Style;
}

interface Line {
  runs: Run[];
  length: number;
}

export interface Room {
  lines: number;
  characters: number;
}

const KEPT: Room = { lines: 5000, characters: 300_000 };
/** A longer line is broken, so that its start can be dropped. */
const LONGEST_LINE = 10_000;

/** Rows are counted on a screen of this height, which grows to the farthest that a program names. */
const USUAL_ROWS = 25;
const FARTHEST = { row: 200, column: 500 };

const PLAIN: Style = { role: "output", foreground: null, background: null };
const NOTICE: Style = { ...PLAIN, role: "notice" };

export class Screen {
  /** The colour that the whole screen was last cleared to. */
  background: number | null = null;
  private dropped = 0;
  private lines: Line[] = [];
  private row = 0;
  private column = 0;
  private height = USUAL_ROWS;
  private style = PLAIN;

  apply(pieces: Piece[]): void {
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

  /** The last lines that fit in `room`, as what comes before the cursor and what comes after it. */
  view(room = KEPT): { leftOut: number; before: Run[]; after: Run[] } {
    const line = this.line();
    const first = Math.min(this.firstWithin(room), this.row);
    const lineEnd = { text: "\n", style: PLAIN };
    const above = this.lines.slice(first, this.row).flatMap(({ runs }) => [...runs, lineEnd]);
    const below = this.lines.slice(this.row + 1).flatMap(({ runs }) => [lineEnd, ...runs]);
    return {
      leftOut: this.dropped + first,
      before: joined([...above, ...slice(line, 0, this.column)]),
      after: joined([...slice(line, this.column, line.length), ...below]),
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
      if (this.column >= LONGEST_LINE) this.startLine();
      const run = { text: rest.slice(0, LONGEST_LINE - this.column), style };
      const [line, end] = [this.line(), this.column + run.text.length];
      const last = line.runs.at(-1);
      if (this.column !== line.length) {
        line.runs = joined([...slice(line, 0, this.column), run, ...slice(line, end, line.length)]);
      } else if (last?.style === style) {
        last.text += run.text;
      } else {
        line.runs.push(run);
      }
      line.length = Math.max(line.length, end);
      this.column = end;
      rest = rest.slice(run.text.length);
    }
  }

  private startLine(): void {
    this.row++;
    this.column = 0;
    this.line();
  }

  private moveTo(row: number, column: number): void {
    const top = Math.max(0, this.lines.length - this.height);
    this.height = Math.max(this.height, Math.min(row, FARTHEST.row) + 1);
    this.row = top + Math.min(row, FARTHEST.row);
    this.column = Math.min(column, FARTHEST.column);
    this.line();
  }

  private clear(): void {
    this.lines = [];
    this.dropped = this.row = this.column = 0;
    this.background = this.style.background;
  }

  /** The cursor's line, which this brings into being. */
  private line(): Line {
    while (this.lines.length < this.row) this.lines.push(lineOf([]));
    return (this.lines[this.row] ??= lineOf([]));
  }

  private trim(): void {
    const excess = Math.min(this.firstWithin(KEPT), this.row);
    this.lines.splice(0, excess);
    this.dropped += excess;
    this.row -= excess;
  }

  private firstWithin(room: Room): number {
    // Each change of colour is an element of the page, which costs as much as many characters.
    const cost = (line: Line): number => line.length + 20 * line.runs.length;
    let [first, characters] = [this.lines.length, 0];
    while (first > 0 && this.lines.length - first < room.lines && characters < room.characters) {
      characters += cost(this.lines[--first] ?? lineOf([]));
    }
    return first;
  }
}

function lineOf(runs: Run[]): Line {
  return { runs, length: runs.reduce((total, { text }) => total + text.length, 0) };
}

/** Blanks stand for whatever is asked for past the end of the line. */
function slice(line: Line, from: number, to: number): Run[] {
  const blanks = { text: " ".repeat(Math.max(0, to - line.length)), style: PLAIN };
  let start = 0;
  return [...line.runs, blanks].flatMap(({ text, style }) => {
    const part = text.slice(Math.max(0, from - start), Math.max(0, to - start));
    start += text.length;
    return part ? [{ text: part, style }] : [];
  });
}

function joined(runs: Run[]): Run[] {
  const result: Run[] = [];
  for (const { text, style } of runs) {
    const last = result.at(-1);
    if (last?.style === style) last.text += text;
    else result.push({ text, style });
  }
  return result;
}
