// The program that this tab is editing, kept in sync with the store and with other tabs. Opening a
// program never overwrites another: it is added to the list.

import type { FileFormat, Project, Source } from "../engine/protocol";
import { notify, warn, dismiss } from "../ui/notices";
import { loadPreference, savePreference } from "./preferences";
import { fileName, type ReadError, type Program, splitName } from "./program";
import { type Entry, Store, type Version } from "./store";

const CURRENT = "lousa.current";

const NOT_STORED =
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
  private wasAllStored = true;
  private wasDeleted = false;

  /** `welcome` is the program for a user who has none. */
  constructor(private readonly welcome: Source) {
    const { entries, unreadable } = this.store.list();
    // A reload reopens this tab's program, and a new tab opens the last one opened in any tab.
    const wanted =
      loadPreference("sessionStorage", CURRENT) ?? loadPreference("localStorage", CURRENT);
    this.entry = entries.find(({ id }) => id === wanted) ?? entries[0] ?? this.add(welcome, null);
    this.rememberCurrent();
    if (unreadable[0]) warnOfUnreadable(unreadable[0].error);
    addEventListener("storage", () => this.syncWithStore());
    addEventListener("pageshow", () => this.syncWithStore());
    addEventListener("beforeunload", (event) => {
      if (this.wasEdited && !this.store.isAllStored) event.preventDefault();
    });
  }

  get id(): string {
    return this.entry.id;
  }

  get program(): Program {
    return this.entry.program;
  }

  /** `source` with the stored programs that it may import: those whose names it mentions. */
  project(source: Source): Project {
    let rest = this.store
      .list()
      .entries.flatMap(({ id, program }) => (id === this.id ? [] : program));
    const others: Program[] = [];
    for (let texts = [source.text.toLowerCase()]; texts.length > 0;) {
      const named = rest.filter(({ name }) =>
        texts.some((it) => it.includes(splitName(name)[0].toLowerCase())),
      );
      rest = rest.filter((it) => !named.includes(it));
      others.push(...named);
      texts = named.map((it) => it.text.toLowerCase());
    }
    return { ...source, others };
  }

  /** Opens the latest version of a stored program, which may be newer than the one listed. */
  select(id: string): void {
    const found = this.store.read(id);
    if (!found) notify("Esse programa foi apagado em outra aba.");
    else if ("error" in found) warnOfUnreadable(found.error);
    else this.switchTo(found);
  }

  /** Adds a program to the list and opens it. An identical program in the list is reused. */
  open(source: Source, saving: FileFormat | null = null): void {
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
    this.reportStorage();
  }

  /** Deletes a program. Returns false instead if another tab has changed it since `version`. */
  remove(version: Version): boolean {
    const isRemoved = this.store.remove(version);
    this.reportStorage();
    if (isRemoved && version.id === this.id)
      this.switchTo(this.store.list().entries[0] ?? this.add(this.welcome, null));
    else this.syncWithStore();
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
    this.store.discardUnsaved(this.id);
    const cause = this.store.read(this.id) ? "também mudou" : "apagou";
    this.entry = this.add(program, program.saving);
    this.rememberCurrent();
    this.reportDeletion(false);
    this.onChange(false);
    notify(`Outra aba ${cause} este programa. A sua versão ficou em \`${this.program.name}\`.`);
  }

  private add({ name, text, dialect }: Source, saving: FileFormat | null): Entry {
    const entry = this.store.add({
      name: this.freeName(fileName(name)),
      text,
      dialect,
      saving,
      modified: Date.now(),
    });
    this.reportStorage();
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
  private syncWithStore(): void {
    const latest = this.store.read(this.id);
    this.reportDeletion(!latest);
    if (!latest || "error" in latest || latest.stored === this.entry.stored) return;
    this.entry = latest;
    this.onChange(false);
  }

  private rememberCurrent(): void {
    savePreference("sessionStorage", CURRENT, this.id);
    savePreference("localStorage", CURRENT, this.id);
  }

  private reportStorage(): void {
    const { isAllStored } = this.store;
    if (isAllStored) dismiss("keeping");
    else if (this.wasAllStored) warn("keeping", NOT_STORED);
    this.wasAllStored = isAllStored;
  }

  private reportDeletion(isDeleted: boolean): void {
    if (!isDeleted) dismiss("deletion");
    else if (!this.wasDeleted) warn("deletion", DELETED);
    this.wasDeleted = isDeleted;
  }
}

function warnOfUnreadable(error: ReadError): void {
  warn("stored", `${UNREADABLE[error]} Ele não foi alterado, e pode ser baixado em Programas.`);
}

/** Removes a copy's number from its name: `media (2).alg` becomes `media.alg`. */
function unnumbered(name: string): string {
  const [stem, extension] = splitName(name);
  return stem.replace(/ \(\d+\)$/, "") + extension;
}
