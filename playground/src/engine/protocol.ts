// The JSON requests and answers between the page and the crate's `browser` module. Offsets count
// UTF-16 units, as JavaScript does, and lines count from 1.

export interface Source {
  name: string;
  text: string;
  /** The dialect's name, or null to detect the dialect from the text. */
  dialect: string | null;
}

/** A program with the user's other programs, among which it finds the files that it imports. */
export interface Project extends Source {
  others: Pick<Source, "name" | "text">[];
}

export interface Dialect {
  name: string;
  title: string;
  extensions: string[];
  comment: string | null;
  indent: number;
  skeleton: string;
}

export interface TextRange {
  from: number;
  to: number;
  line: number;
  text: string;
}

export interface Problem {
  code: string;
  severity: "error" | "warning";
  message: TextRange;
  labels: TextRange[];
  hints: string[];
  notes: string[];
  /** The edits of the problem's quick fix. Empty if there is no fix. */
  fix: TextRange[];
  /** Descriptions of the quick fix, which show how the edited lines will read. */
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
  /** The title of the example's dialect, or null if there is no example. */
  dialect: string | null;
  wrong: ExampleLine[];
  mended: ExampleLine[];
}

/** A file's encoding and line ends. `encoding` is null for a file that is all ASCII. */
export interface FileFormat {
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

export interface StackFrame {
  /** The routine's name. Empty for the main program. */
  name: string;
  /** The line that this frame is at. Null for a frame that only holds the global variables. */
  line: number | null;
  /** The imported file that `line` is in, or null for the program itself. */
  file: string | null;
  /** The frame's variables. For a reference parameter, `referent` names the caller's variable. */
  variables: { name: string; referent: string | null; type: string; value: string }[];
}

export type Mode = "run" | "step" | "trace";
export type StepKind = "back" | "into" | "over" | "out" | "continue";

/** Text for the console, or a terminal command. Colours are a terminal's sixteen, by number. */
export type OutputPiece =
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
  /** The call stack, innermost call first. */
  calls: StackFrame[];
  callsLeftOut: number;
  isAtStart: boolean;
  isInRoutine: boolean;
}

export type WaitingState =
  | { kind: "running" }
  | { kind: "input" | "key" | "breakpoint"; line: number }
  /** A poll asks whether a key has been pressed, and waits this long for one. */
  | { kind: "delay" | "poll"; milliseconds: number }
  | Pause;

export type FinalState = (
  { kind: "stopped"; line: number } | { kind: "ended"; errors: Problem[] }
) & {
  table?: Table;
};

/** The result of one time slice of a run: the output, and the state that the run is left in. */
export interface SliceResult {
  pieces: OutputPiece[];
  state: WaitingState | FinalState;
}

export type Reply =
  | { kind: "goOn" | "stop" }
  | { kind: "input"; line: string | null }
  | { kind: "key"; key: string | null }
  | { kind: "step"; stride: StepKind; breakpoints: number[] };

export interface LaunchOptions {
  mode: Mode;
  seed: number;
}

/** Maps each request's name to the types of its parameters and its answer. */
export interface Requests {
  dialects: [object, Dialect[]];
  colour: [{ program: Source }, Colouring];
  check: [{ program: Project }, Problem[]];
  format: [{ program: Source }, string];
  convert: [{ program: Project; target: string }, { text: string; warnings: Problem[] }];
  explain: [{ code: string; program: Source }, Explanation | null];
  decode: [{ bytes: number[] }, { text: string; saving: FileFormat }];
  encode: [{ program: Source; saving: FileFormat | null }, { bytes: number[]; fits: boolean }];
  start: [{ program: Project; launch: LaunchOptions }, SliceResult];
  resume: [{ reply: Reply }, SliceResult];
}

export type RequestName = keyof Requests;
export type RequestParams<A extends RequestName> = Requests[A][0];
export type Answer<A extends RequestName> = Requests[A][1];

/**
 * The result of a request. `refusal` holds errors in the user's program, and `fault` describes an
 * internal failure of Lousa.
 */
export type Outcome<T> = { answer: T } | { refusal: Problem[] } | { fault: string };
