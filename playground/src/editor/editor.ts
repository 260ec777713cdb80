// The editor: the current program, coloured and checked as it is typed.

import { isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type Annotation, Compartment, EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import type { Engine } from "../engine/client";
import type { Dialect, Outcome, Problem, Source } from "../engine/protocol";
import type { Workspace } from "../programs/workspace";
import { oneAtATime } from "../ui/latest";
import { tell } from "../ui/notices";
import { changesBetween } from "./changes";
import { paint } from "./colours";
import { historyButtons } from "./history";
import { ignoreJitter } from "./pointer";
import { habitsOf, reading, writing } from "./setup";
import { stepping } from "./stepping";

/** Long enough that a word half typed is not called a mistake. */
const CHECK_AFTER_MILLISECONDS = 450;

export interface Listener {
  /** The text has changed, be it by the user or by another tab. */
  edited(): void;
  recognised(dialect: Dialect | null): void;
  checked(outcome: Outcome<Problem[]>, source: Source): void;
  describe(problem: Problem, source: Source): HTMLElement;
}

export class Editor {
  readonly view: EditorView;
  dialect: Dialect | null = null;
  private readonly habits = new Compartment();
  /** Of the programs that were open before, so that each keeps its cursor and can still be undone. */
  private readonly states = new Map<string, EditorState>();
  private shownId = "";
  private checkTimer: ReturnType<typeof setTimeout> | undefined;
  private checked: { problems: Problem[]; source: Source } | null = null;

  constructor(
    parent: HTMLElement,
    private readonly engine: Engine,
    private readonly workspace: Workspace,
    private readonly dialects: Dialect[],
    private readonly listener: Listener,
  ) {
    this.view = new EditorView({ parent });
    ignoreJitter(this.view);
  }

  /** Shows the workspace's program, which is either another or a new version of the same. */
  show(isAnother: boolean): void {
    const { id, program } = this.workspace;
    if (isAnother) {
      this.states.set(this.shownId, this.view.state);
      this.view.setState(this.states.get(id) ?? this.newState(program.text));
      this.view.dispatch({
        effects: this.habits.reconfigure(habitsOf(this.dialect)),
        scrollIntoView: true,
      });
    }
    this.shownId = id;
    // Any difference is another tab's work, which undoing here must leave alone.
    this.change(program.text, Transaction.addToHistory.of(false));
    this.refresh();
  }

  refresh(): void {
    this.colour();
    this.check();
  }

  /** Whether offsets into `source` still hold. */
  holds(source: Source): boolean {
    return source.text === this.workspace.program.text;
  }

  /** As one step that can be undone. */
  replace(text: string): void {
    this.change(text, isolateHistory.of("full"));
  }

  goTo({ message }: Problem, source: Source): void {
    const { doc } = this.view.state;
    const anchor = this.holds(source)
      ? message.from
      : doc.line(Math.min(message.line, doc.lines)).from;
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    this.view.focus();
  }

  fix(problem: Problem, source: Source): void {
    if (this.holds(source)) {
      const changes = problem.fix.map(({ from, to, text }) => ({ from, to, insert: text }));
      const selection = { anchor: this.view.state.changes(changes).mapPos(problem.message.to, 1) };
      this.view.dispatch({
        changes,
        selection,
        scrollIntoView: true,
        annotations: isolateHistory.of("full"),
      });
      this.view.focus();
    } else {
      tell("O programa mudou depois dessa mensagem. Veja a lista de problemas atualizada.");
    }
    this.check();
  }

  private change(text: string, annotations: Annotation<unknown>): void {
    const present = this.view.state.doc.toString();
    if (text !== present)
      this.view.dispatch({ changes: changesBetween(present, text), annotations });
  }

  private newState(doc: string): EditorState {
    const extensions = [
      stepping,
      reading("Programa"),
      writing,
      historyButtons,
      placeholder("Escreva ou cole aqui o seu programa."),
      this.habits.of([]),
      keymap.of([{ key: "Mod-.", run: (): boolean => this.fixNearest() }]),
      EditorView.updateListener.of(({ docChanged }) => {
        // Storing may show the program again, which CodeMirror forbids in the middle of an update.
        if (docChanged) queueMicrotask(() => this.noteEdit());
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  private noteEdit(): void {
    const text = this.view.state.doc.toString();
    if (text !== this.workspace.program.text) this.workspace.edit({ text });
    this.colour();
    clearTimeout(this.checkTimer);
    this.checkTimer = setTimeout(this.check, CHECK_AFTER_MILLISECONDS);
    this.listener.edited();
  }

  private fixNearest(): boolean {
    const { head } = this.view.state.selection.main;
    const distance = ({ message }: Problem): number =>
      Math.max(0, message.from - head, head - message.to);
    const fixable = this.checked?.problems.filter(({ fix }) => fix.length > 0) ?? [];
    const [nearest] = fixable.sort((first, second) => distance(first) - distance(second));
    if (nearest && this.checked) this.fix(nearest, this.checked.source);
    return true;
  }

  private readonly colour = oneAtATime(async () => {
    const { program } = this.workspace;
    const outcome = await this.engine.ask("colour", { program });
    if (!("answer" in outcome) || !this.holds(program)) return;
    paint(this.view, outcome.answer);
    const dialect = this.dialects.find(({ name }) => name === outcome.answer.dialect) ?? null;
    if (dialect !== this.dialect)
      this.view.dispatch({ effects: this.habits.reconfigure(habitsOf(dialect)) });
    this.dialect = dialect;
    this.listener.recognised(dialect);
  });

  private readonly check = oneAtATime(async () => {
    const { program } = this.workspace;
    const outcome = program.text.trim()
      ? await this.engine.ask("check", { program })
      : { answer: [] };
    if (!this.holds(program)) return;
    const problems = "answer" in outcome ? outcome.answer : [];
    this.checked = { problems, source: program };
    const underline = (problem: Problem): Diagnostic => ({
      from: problem.message.from,
      to: problem.message.to,
      severity: problem.severity,
      message: problem.message.text,
      renderMessage: () => this.listener.describe(problem, program),
    });
    this.view.dispatch(setDiagnostics(this.view.state, problems.map(underline)));
    this.listener.checked(outcome, program);
  });
}
