// Runs the program in a worker of its own, so that the editor is still checked meanwhile.

import { Console } from "./console/console";
import type { Editor } from "./editor/editor";
import { breakpointLines, type Place, pointAt } from "./editor/stepping";
import type { Engine } from "./engine/client";
import type { Ending, Mode, Outcome, Reply, Source, Turn, Waiting } from "./engine/protocol";
import type { Describe } from "./panels/problems";
import { Stepper } from "./panels/stepper";
import { clearTable, showTable } from "./panels/table";
import { byId, type Content, element } from "./ui/dom";
import { FAULT } from "./ui/notices";
import type { Tabs } from "./ui/tabs";

/** A worker that does not finish its turn this soon after Parar is ended by force. */
const GRACE_MILLISECONDS = 250;

/** A timer would take a longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;

interface Run {
  source: Source;
  mode: Mode;
  /** Whether the first pause is passed over, to stop only at a breakpoint. */
  seeksBreakpoint: boolean;
  isStopping: boolean;
  /** Cuts short whatever the run is waiting for. */
  interrupt: () => void;
}

export class Runner {
  private readonly console = new Console(() => this.stop());
  private readonly stepper = new Stepper();
  private readonly stopButton = byId("stop", HTMLButtonElement);
  private run: Run | null = null;
  /** What was last asked for during a run, to be done when that has stopped. */
  private next: (() => Promise<void> | void) | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly editor: Editor,
    private readonly tabs: Tabs,
    private readonly describe: Describe,
  ) {}

  get isRunning(): boolean {
    return this.run !== null;
  }

  /** Takes the place of any run in progress. */
  start(source: Source, wanted: Mode): void {
    const seeksBreakpoint = wanted === "run" && breakpointLines(this.editor.view.state).length > 0;
    const mode = seeksBreakpoint ? "step" : wanted;
    this.afterStopping(() =>
      this.perform({
        source,
        mode,
        seeksBreakpoint,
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

  /** Another program has been opened, which the last run says nothing about. */
  reset(): void {
    this.afterStopping(() => {
      this.console.clear();
      byId("console-idle").hidden = false;
      this.announce("");
      clearTable();
    });
  }

  /** Stepping points into the text, so it cannot outlive a change to it. */
  noteEdit(): void {
    if (this.run?.mode === "step" && !this.editor.holds(this.run.source)) this.stop();
  }

  private afterStopping(next: () => Promise<void> | void): void {
    if (!this.run) return void next();
    this.next = next;
    this.stop();
  }

  private async perform(run: Run): Promise<void> {
    this.begin(run);
    const [seed = 0] = crypto.getRandomValues(new Uint32Array(1));
    let outcome = await this.turn(
      run,
      this.engine.ask("start", { program: run.source, launch: { mode: run.mode, seed } }),
    );
    let ending: Ending | null = null;
    while ("answer" in outcome && !ending) {
      const { pieces, state } = outcome.answer;
      this.console.write(pieces);
      if (state.kind === "ended" || state.kind === "stopped") ending = state;
      else
        outcome = await this.turn(
          run,
          this.engine.ask("resume", { reply: await this.reply(run, state) }),
        );
    }
    this.end(run, ending, outcome);
    const { next } = this;
    this.next = null;
    void next?.();
  }

  private async turn(run: Run, request: Promise<Outcome<Turn>>): Promise<Outcome<Turn>> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    run.interrupt = (): void => {
      timer = setTimeout(() => this.engine.abort("stopped"), GRACE_MILLISECONDS);
    };
    const outcome = await request;
    clearTimeout(timer);
    return outcome;
  }

  private reply(run: Run, state: Waiting): Promise<Reply> {
    return new Promise((resolve) => {
      run.interrupt = (): void => resolve({ kind: "stop" });
      if (run.isStopping) run.interrupt();
      else void this.attend(run, state).then(resolve);
    });
  }

  private async attend(run: Run, state: Waiting): Promise<Reply> {
    switch (state.kind) {
      case "running":
        this.announce("Executando…");
        return { kind: "goOn" };
      case "delay":
        this.announce("Executando…");
        await new Promise((resolve) =>
          setTimeout(resolve, Math.min(state.milliseconds, LONGEST_DELAY)),
        );
        return { kind: "goOn" };
      case "key":
        this.turnToUser(`Pausa na linha ${state.line}`);
        await this.console.readLine("tecle Enter");
        return { kind: "goOn" };
      case "input":
        this.turnToUser(`Esperando uma entrada na linha ${state.line}`);
        return { kind: "input", line: await this.console.readLine("digite e tecle Enter") };
      case "paused": {
        const breakpoints = (): number[] => breakpointLines(this.editor.view.state);
        const isPassed = run.seeksBreakpoint && !breakpoints().includes(state.line);
        run.seeksBreakpoint = false;
        if (isPassed) return { kind: "step", stride: "continue", breakpoints: breakpoints() };
        this.turnToUser(`Parado antes da linha ${state.line}`);
        this.console.settle();
        this.pointAt(run, state);
        const stride = await this.stepper.ask(state);
        if (stride === "continue") this.pointAt(run, null);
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
    this.pointAt(run, null);
    this.turnToUser("Executando…");
  }

  private end(run: Run, ending: Ending | null, outcome: Outcome<Turn>): void {
    const losesFocus = document.activeElement?.closest("#stop, #stepper, #typing, #end-input");
    this.run = null;
    this.engine.reset();
    this.stopButton.disabled = true;
    this.stepper.close();
    this.console.close();
    if (losesFocus) byId(run.mode).focus({ preventScroll: true });

    const errors =
      "refusal" in outcome ? outcome.refusal : ending?.kind === "ended" ? ending.errors : [];
    const verdict = verdictOn(run, ending, outcome, this.editor.holds(run.source));
    const report = (): Content[] => [
      element("p", "verdict", verdict),
      ...errors.slice(0, 1).map((it) => this.describe(it, run.source)),
    ];
    this.announce(verdict);
    this.console.showOutcome(report());
    this.pointAt(run, ending?.kind === "stopped" ? ending : ending && (errors[0]?.message ?? null));
    if (!ending?.table || this.next) return;
    showTable(ending.table, run.source, report());
    this.tabs.show("table");
  }

  private turnToUser(state: string): void {
    this.announce(state);
    this.tabs.show("console");
  }

  private announce(state: string): void {
    if (byId("run-state").textContent !== state) byId("run-state").textContent = state;
  }

  private pointAt(run: Run, place: Place | null): void {
    pointAt(this.editor.view, this.editor.holds(run.source) ? place : null);
  }
}

function verdictOn(
  run: Run,
  ending: Ending | null,
  outcome: Outcome<Turn>,
  isUnchanged: boolean,
): string {
  if ("refusal" in outcome) return "O programa tem erros e não foi executado.";
  if (!ending) return run.isStopping ? "Execução interrompida." : FAULT;
  if (ending.kind === "ended")
    return ending.errors.length > 0 ? "A execução parou com um erro." : "Fim da execução.";
  if (run.mode === "step" && !isUnchanged)
    return "O programa mudou, e o passo a passo foi encerrado.";
  return `Execução interrompida na linha ${ending.line}.`;
}
