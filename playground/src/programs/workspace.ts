// The program that this tab is editing, kept in step with the store and with other tabs.
// Nothing here replaces a program with another: whatever is opened joins the list.

import type { Saving, Source } from "../engine/protocol";
import { tell, warn, withdraw } from "../ui/notices";
import { recall, remember } from "./preferences";
import { fileName, type Flaw, type Program, splitName } from "./program";
import { type Entry, Store, type Version } from "./store";

const CURRENT = "lousa.current";

const NOT_KEPT =
  "O navegador não está guardando o seu trabalho: o armazenamento está cheio ou bloqueado. " +
  "Use Salvar para ficar com uma cópia antes de fechar a página.";
const DELETED =
  "Este programa foi apagado em outra aba, e só existe aqui. " +
  "Se você o alterar, ele será guardado como um programa novo.";
const UNREADABLE = {
  damaged: "Um programa guardado está danificado e não pôde ser aberto.",
  newer: "Um programa foi guardado por uma versão mais nova do Lousa e não pôde ser aberto.",
};

export class Workspace {
  readonly store = new Store();
  /** Called when another program becomes the current one, or another tab changes it. */
  onChange: (isAnother: boolean) => void = () => undefined;
  /** The program in the editor, with the stored version that it was made from. */
  private entry: Entry;
  private wasEdited = false;
  private wasKeepingAll = true;
  private wasDeleted = false;

  /** `welcome` is the program for a user who has none. */
  constructor(private readonly welcome: Source) {
    const { entries, unreadable } = this.store.list();
    // A reload stays with this tab's program, and a new tab takes the last that any had.
    const wanted = recall("sessionStorage", CURRENT) ?? recall("localStorage", CURRENT);
    this.entry = entries.find(({ id }) => id === wanted) ?? entries[0] ?? this.add(welcome, null);
    this.rememberCurrent();
    if (unreadable[0]) warnOfUnreadable(unreadable[0].flaw);
    addEventListener("storage", () => this.followStore());
    addEventListener("pageshow", () => this.followStore());
    addEventListener("beforeunload", (event) => {
      if (this.wasEdited && !this.store.isKeepingAll) event.preventDefault();
    });
  }

  get id(): string {
    return this.entry.id;
  }

  get program(): Program {
    return this.entry.program;
  }

  /** Opens a program of the list as it is now, which may not be as it was when listed. */
  select(id: string): void {
    const found = this.store.read(id);
    if (!found) tell("Esse programa foi apagado em outra aba.");
    else if ("flaw" in found) warnOfUnreadable(found.flaw);
    else this.switchTo(found);
  }

  /** Opens a program from anywhere. One that is in the list already, unchanged, is not added again. */
  open(source: Source, saving: Saving | null = null): void {
    const isSame = ({ program }: Entry): boolean =>
      program.text === source.text &&
      program.dialect === source.dialect &&
      unnumbered(program.name) === unnumbered(fileName(source.name)) &&
      JSON.stringify(program.saving) === JSON.stringify(saving);
    this.switchTo(this.store.list().entries.find(isSame) ?? this.add(source, saving));
  }

  edit(change: Partial<Source>): void {
    this.wasEdited = true;
    const program = { ...this.program, ...change, modified: Date.now() };
    const updated = this.store.update(this.entry, program);
    if (updated) this.entry = updated;
    else this.fork(program);
    this.reportKeeping();
  }

  /** False if another tab has changed the program since `version`, in which case it stays. */
  remove(version: Version): boolean {
    const isRemoved = this.store.remove(version);
    this.reportKeeping();
    if (isRemoved && version.id === this.id)
      this.switchTo(this.store.list().entries[0] ?? this.add(this.welcome, null));
    else this.followStore();
    return isRemoved;
  }

  private switchTo(entry: Entry): void {
    this.entry = entry;
    this.rememberCurrent();
    this.reportDeletion(false);
    this.onChange(true);
  }

  /** Stores an edit as a new program, because another tab has changed or deleted the original. */
  private fork(program: Program): void {
    this.store.release(this.id);
    const cause = this.store.read(this.id) ? "também mudou" : "apagou";
    this.entry = this.add(program, program.saving);
    this.rememberCurrent();
    this.reportDeletion(false);
    this.onChange(false);
    tell(`Outra aba ${cause} este programa. A sua versão ficou em \`${this.program.name}\`.`);
  }

  private add({ name, text, dialect }: Source, saving: Saving | null): Entry {
    const entry = this.store.add({
      name: this.freeName(fileName(name)),
      text,
      dialect,
      saving,
      modified: Date.now(),
    });
    this.reportKeeping();
    return entry;
  }

  private freeName(wanted: string): string {
    const taken = new Set(this.store.list().entries.map(({ program }) => program.name));
    const [stem, extension] = splitName(unnumbered(wanted));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${stem} (${number})${extension}`;
    return name;
  }

  /** Loads the latest version of the open program. Edits that could not be stored are kept. */
  private followStore(): void {
    const latest = this.store.read(this.id);
    this.reportDeletion(!latest);
    if (!latest || "flaw" in latest || latest.stored === this.entry.stored) return;
    this.entry = latest;
    this.onChange(false);
  }

  private rememberCurrent(): void {
    remember("sessionStorage", CURRENT, this.id);
    remember("localStorage", CURRENT, this.id);
  }

  private reportKeeping(): void {
    const { isKeepingAll } = this.store;
    if (isKeepingAll) withdraw("keeping");
    else if (this.wasKeepingAll) warn("keeping", NOT_KEPT);
    this.wasKeepingAll = isKeepingAll;
  }

  private reportDeletion(isDeleted: boolean): void {
    if (!isDeleted) withdraw("deletion");
    else if (!this.wasDeleted) warn("deletion", DELETED);
    this.wasDeleted = isDeleted;
  }
}

function warnOfUnreadable(flaw: Flaw): void {
  warn("stored", `${UNREADABLE[flaw]} Ele não foi alterado, e pode ser baixado em Programas.`);
}

/** `media.alg`, for `media (2).alg`. */
function unnumbered(name: string): string {
  const [stem, extension] = splitName(name);
  return stem.replace(/ \(\d+\)$/, "") + extension;
}
