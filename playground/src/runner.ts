// Runs the program in a worker of its own, so that the editor is still checked meanwhile.

import { Console } from "./console/console";
import type { Editor } from "./editor/editor";
import { breakpointLines, type SourceLocation, highlightStatement } from "./editor/stepping";
import type { Engine } from "./engine/client";
import type {
  FinalState,
  Mode,
  Outcome,
  Project,
  Reply,
  SliceResult,
  WaitingState,
} from "./engine/protocol";
import type { RenderProblem } from "./panels/problems";
import { Stepper } from "./panels/stepper";
import { clearTable, showTable } from "./panels/table";
import { byId, type Content, element } from "./ui/dom";
import { INTERNAL_ERROR } from "./ui/notices";
import type { Tabs } from "./ui/tabs";

/** After Parar is pressed, the worker has this long to finish its time slice or be terminated. */
const GRACE_MILLISECONDS = 250;

/** The longest delay that `setTimeout` takes. With a longer one, the timer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

interface Run {
  source: Project;
  mode: Mode;
  /** Whether to skip the pause before the first statement, and run on to a breakpoint. */
  runsToBreakpoint: boolean;
  isStopping: boolean;
  /** Cancels the run's current wait, whether for the worker, the user or a delay. */
  interrupt: () => void;
}

export class Runner {
  private readonly console = new Console(() => this.stop());
  private readonly stepper = new Stepper();
  private readonly stopButton = byId("stop", HTMLButtonElement);
  private run: Run | null = null;
  /** The action to take once the current run has stopped. A later request replaces it. */
  private next: (() => Promise<void> | void) | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly editor: Editor,
    private readonly tabs: Tabs,
    private readonly renderProblem: RenderProblem,
  ) {}

  get isRunning(): boolean {
    return this.run !== null;
  }

  /** Starts a run, after stopping any run in progress. */
  start(source: Project, wanted: Mode): void {
    const runsToBreakpoint = wanted === "run" && breakpointLines(this.editor.view.state).length > 0;
    const mode = runsToBreakpoint ? "step" : wanted;
    this.afterStopping(() =>
      this.execute({
        source,
        mode,
        runsToBreakpoint,
        isStopping: false,
        interrupt: () => undefined,
      }),
    );
  }

  stop(): void {
    if (!this.run || this.run.isStopping) return;
    this.run.isStopping = true;
    this.run.interrupt();
  }

  /** Stops the run and clears its results, because another program has been opened. */
  reset(): void {
    this.afterStopping(() => {
      this.console.clear();
      byId("console-idle").hidden = false;
      this.announce("");
      clearTable();
    });
  }

  /** Stops stepping when the text changes, because the debugger's positions no longer match it. */
  handleEdit(): void {
    if (this.run?.mode === "step" && !this.editor.isCurrent(this.run.source)) this.stop();
  }

  private afterStopping(next: () => Promise<void> | void): void {
    if (!this.run) return void next();
    this.next = next;
    this.stop();
  }

  private async execute(run: Run): Promise<void> {
    this.begin(run);
    const [seed = 0] = crypto.getRandomValues(new Uint32Array(1));
    let outcome = await this.awaitSlice(
      run,
      this.engine.ask("start", { program: run.source, launch: { mode: run.mode, seed } }),
    );
    let ending: FinalState | null = null;
    while ("answer" in outcome && !ending) {
      const { pieces, state } = outcome.answer;
      this.console.write(pieces);
      if (state.kind === "ended" || state.kind === "stopped") ending = state;
      else
        outcome = await this.awaitSlice(
          run,
          this.engine.ask("resume", { reply: await this.reply(run, state) }),
        );
    }
    this.end(run, ending, outcome);
    const { next } = this;
    this.next = null;
    void next?.();
  }

  private async awaitSlice(
    run: Run,
    request: Promise<Outcome<SliceResult>>,
  ): Promise<Outcome<SliceResult>> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    run.interrupt = (): void => {
      timer = setTimeout(() => this.engine.abort("stopped"), GRACE_MILLISECONDS);
    };
    const outcome = await request;
    clearTimeout(timer);
    return outcome;
  }

  private reply(run: Run, state: WaitingState): Promise<Reply> {
    return new Promise((resolve) => {
      run.interrupt = (): void => resolve({ kind: "stop" });
      if (run.isStopping) run.interrupt();
      else void this.respondTo(run, state).then(resolve);
    });
  }

  private async respondTo(run: Run, state: WaitingState): Promise<Reply> {
    switch (state.kind) {
      case "running":
        this.announce("Executando…");
        return { kind: "goOn" };
      case "delay":
        this.announce("Executando…");
        await new Promise((resolve) =>
          setTimeout(resolve, Math.min(state.milliseconds, MAX_DELAY)),
        );
        return { kind: "goOn" };
      case "poll":
        this.announce("Executando…");
        return { kind: "key", key: await this.console.peekKey(state.milliseconds) };
      case "key":
        this.showConsole(`Esperando uma tecla na linha ${state.line}`);
        return { kind: "key", key: await this.console.readKey() };
      case "breakpoint":
        this.showConsole(`Pausa na linha ${state.line}`);
        await this.console.readLine("tecle Enter");
        return { kind: "goOn" };
      case "input":
        this.showConsole(`Esperando uma entrada na linha ${state.line}`);
        return { kind: "input", line: await this.console.readLine("digite e tecle Enter") };
      case "paused": {
        const breakpoints = (): number[] => breakpointLines(this.editor.view.state);
        const skipsPause = run.runsToBreakpoint && !breakpoints().includes(state.line);
        run.runsToBreakpoint = false;
        if (skipsPause) return { kind: "step", stride: "continue", breakpoints: breakpoints() };
        this.showConsole(`Parado antes da linha ${state.line}`);
        this.console.flush();
        this.highlight(run, state);
        const stride = await this.stepper.ask(state);
        if (stride === "continue") this.highlight(run, null);
        return { kind: "step", stride, breakpoints: breakpoints() };
      }
    }
  }

  private begin(run: Run): void {
    this.run = run;
    this.stopButton.disabled = false;
    this.console.open();
    if (run.mode === "step") this.stepper.open();
    if (run.mode === "trace") clearTable();
    this.highlight(run, null);
    this.showConsole("Executando…");
  }

  private end(run: Run, ending: FinalState | null, outcome: Outcome<SliceResult>): void {
    const losesFocus = document.activeElement?.closest(
      "#stop, #stepper, #typing, #end-input, #keypad",
    );
    this.run = null;
    this.engine.reset();
    this.stopButton.disabled = true;
    this.stepper.close();
    this.console.close();
    if (losesFocus) byId(run.mode).focus({ preventScroll: true });

    const errors =
      "refusal" in outcome ? outcome.refusal : ending?.kind === "ended" ? ending.errors : [];
    const summary = summariseRun(run, ending, outcome, this.editor.isCurrent(run.source));
    const report = (): Content[] => [
      element("p", "verdict", summary),
      ...errors.slice(0, 1).map((it) => this.renderProblem(it, run.source)),
    ];
    this.announce(summary);
    this.console.showOutcome(report());
    this.highlight(
      run,
      ending?.kind === "stopped" ? ending : ending && (errors[0]?.message ?? null),
    );
    if (!ending?.table || this.next) return;
    showTable(ending.table, run.source, report());
    this.tabs.show("table");
  }

  private showConsole(state: string): void {
    this.announce(state);
    this.tabs.show("console");
  }

  private announce(state: string): void {
    if (byId("run-state").textContent !== state) byId("run-state").textContent = state;
  }

  private highlight(run: Run, location: SourceLocation | null): void {
    highlightStatement(this.editor.view, this.editor.isCurrent(run.source) ? location : null);
  }
}

function summariseRun(
  run: Run,
  ending: FinalState | null,
  outcome: Outcome<SliceResult>,
  isUnchanged: boolean,
): string {
  if ("refusal" in outcome) return "O programa tem erros e não foi executado.";
  if (!ending) return run.isStopping ? "Execução interrompida." : INTERNAL_ERROR;
  if (ending.kind === "ended")
    return ending.errors.length > 0 ? "A execução parou com um erro." : "Fim da execução.";
  if (run.mode === "step" && !isUnchanged)
    return "O programa mudou, e o passo a passo foi encerrado.";
  return `Execução interrompida na linha ${ending.line}.`;
}
