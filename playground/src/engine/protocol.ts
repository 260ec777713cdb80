// What the page asks of the WebAssembly module, and what it gets. `src/browser` in the Rust crate is
// the other side. Offsets count UTF-16 units, as JavaScript does, and lines count from 1.

export interface Source {
  name: string;
  text: string;
  /** Null to have it told from the content. */
  dialect: string | null;
}

export interface Dialect {
  name: string;
  title: string;
  extensions: string[];
  comment: string | null;
  indent: number;
  skeleton: string;
}

export interface Passage {
  from: number;
  to: number;
  line: number;
  text: string;
}

export interface Problem {
  code: string;
  severity: "error" | "warning";
  message: Passage;
  labels: Passage[];
  hints: string[];
  notes: string[];
  /** Replacements that together cure it, and what they make of each line. */
  fix: Passage[];
  corrections: string[];
}

export interface Colouring {
  dialect: string | null;
  colours: [from: number, to: number, kind: string][];
}

export interface ExampleLine {
  text: string;
  differs: boolean;
}

export interface Explanation {
  title: string;
  body: string;
  wrong: ExampleLine[];
  mended: ExampleLine[];
}

/** How a file was saved. One that is all ASCII tells no encoding. */
export interface Saving {
  encoding: string | null;
  bom: boolean;
  lineEnd: string;
}

export interface Table {
  headings: { role: string; title: string }[];
  rows: {
    kind: string | null;
    indent: number;
    verdict: boolean | null;
    cells: [text: string, isChanged: boolean][];
  }[];
  notes: string[];
  csv: string;
}

export interface Call {
  /** Empty for the main program. */
  name: string;
  /** Null if it only holds the globals. */
  line: number | null;
  /** A parameter that stands for a variable of the caller's has that for its referent. */
  variables: { name: string; referent: string | null; type: string; value: string }[];
}

export type Mode = "run" | "step" | "trace";
export type Stride = "back" | "into" | "over" | "out" | "continue";

/** Text for the console, or something to do to it. Colours are the sixteen of a terminal. */
export type Piece =
  | string
  | { notice: string }
  | { clear: "screen" | "line" }
  | { column: number; row: number }
  | { foreground: number }
  | { background: number };

export interface Pause {
  kind: "paused";
  line: number;
  from: number;
  to: number;
  /** Innermost first. */
  calls: Call[];
  callsLeftOut: number;
  isAtStart: boolean;
  isInRoutine: boolean;
}

export type Waiting =
  | { kind: "running" }
  | { kind: "input" | "key"; line: number }
  | { kind: "delay"; milliseconds: number }
  | Pause;

export type Ending = ({ kind: "stopped"; line: number } | { kind: "ended"; errors: Problem[] }) & {
  table?: Table;
};

export interface Turn {
  pieces: Piece[];
  state: Waiting | Ending;
}

export type Reply =
  | { kind: "goOn" | "stop" }
  | { kind: "input"; line: string | null }
  | { kind: "step"; stride: Stride; breakpoints: number[] };

export interface Launch {
  mode: Mode;
  seed: number;
}

/** Each request, with its details and its answer. */
export interface Requests {
  dialects: [object, Dialect[]];
  colour: [{ program: Source }, Colouring];
  check: [{ program: Source }, Problem[]];
  format: [{ program: Source }, string];
  convert: [{ program: Source; target: string }, { text: string; warnings: Problem[] }];
  explain: [{ code: string }, Explanation | null];
  decode: [{ bytes: number[] }, { text: string; saving: Saving }];
  encode: [{ program: Source; saving: Saving | null }, { bytes: number[]; fits: boolean }];
  start: [{ program: Source; launch: Launch }, Turn];
  resume: [{ reply: Reply }, Turn];
}

export type Ask = keyof Requests;
export type Details<A extends Ask> = Requests[A][0];
export type Answer<A extends Ask> = Requests[A][1];

/** A refusal is the program's fault. A fault is Lousa's. */
export type Outcome<T> = { answer: T } | { refusal: Problem[] } | { fault: string };
