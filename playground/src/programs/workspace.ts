// The program that this tab is editing, kept in step with the store and with other tabs.
// Nothing here replaces a program with another: whatever is opened joins the list.

import type { Saving, Source } from "../engine/protocol";
import { tell, warn, withdraw } from "../ui/notices";
import { recall, remember } from "./preferences";
import { deserialize, fileName, type Program, splitName } from "./program";
import { type Entry, newId, Store } from "./store";

const CURRENT = "lousa.current";

const NOT_KEPT =
  "O navegador não está guardando o seu trabalho: o armazenamento está cheio ou bloqueado. " +
  "Use Salvar para ficar com uma cópia antes de fechar a página.";
const UNREADABLE = {
  damaged: "Um programa guardado está danificado e não pôde ser aberto.",
  newer: "Um programa foi guardado por uma versão mais nova do Lousa e não pôde ser aberto.",
};

export class Workspace {
  readonly store = new Store();
  /** Called when another program becomes the current one, or another tab changes it. */
  onChange: (isAnother: boolean) => void = () => undefined;
  private entry: Entry;
  /** The stored form of each program when this tab last read or wrote it. */
  private readonly known = new Map<string, string | null>();
  private wasEdited = false;
  private wasKeepingAll = true;

  /** `welcome` is the program for a user who has none. */
  constructor(private readonly welcome: Source) {
    const { entries, unreadable } = this.store.list();
    // A reload stays with this tab's program, and a new tab takes the last that any had.
    const wanted = recall("sessionStorage", CURRENT) ?? recall("localStorage", CURRENT);
    this.entry = entries.find(({ id }) => id === wanted) ?? entries[0] ?? this.add(welcome, null);
    this.select(this.entry);
    if (unreadable[0]) {
      warn(
        "stored",
        `${UNREADABLE[unreadable[0].flaw]} Ele não foi alterado, e pode ser baixado em Programas.`,
      );
    }
    addEventListener("storage", () => this.followOtherTabs());
    addEventListener("pageshow", () => this.followOtherTabs());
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

  select(entry: Entry): void {
    this.entry = entry;
    if (this.store.isKept(entry.id)) this.known.set(entry.id, this.store.readShared(entry.id));
    this.rememberCurrent();
    this.onChange(true);
    this.followOtherTabs();
  }

  /** Opens a program from anywhere. One that is in the list already, unchanged, is not added again. */
  open(source: Source, saving: Saving | null = null): void {
    const isSame = ({ program }: Entry): boolean =>
      program.text === source.text &&
      program.dialect === source.dialect &&
      unnumbered(program.name) === unnumbered(fileName(source.name)) &&
      JSON.stringify(program.saving) === JSON.stringify(saving);
    this.select(this.store.list().entries.find(isSame) ?? this.add(source, saving));
  }

  edit(change: Partial<Source>): void {
    this.wasEdited = true;
    const program = { ...this.program, ...change, modified: Date.now() };
    if (!this.wasChangedElsewhere(this.id)) {
      this.entry = this.write({ id: this.id, program });
      return;
    }
    this.store.release(this.id);
    this.entry = this.add(program, program.saving);
    this.rememberCurrent();
    this.onChange(false);
    tell(
      `Outra aba também mudou este programa. A sua versão agora se chama \`${this.program.name}\`.`,
    );
  }

  remove(id: string): void {
    this.store.remove(id);
    // There may now be room for what was refused.
    for (const entry of this.store.list().entries) {
      if (!this.store.isKept(entry.id) && !this.wasChangedElsewhere(entry.id)) this.write(entry);
    }
    this.reportKeeping();
    if (id === this.id) this.select(this.store.list().entries[0] ?? this.add(this.welcome, null));
  }

  private add({ name, text, dialect }: Source, saving: Saving | null): Entry {
    const program = {
      name: this.freeName(fileName(name)),
      text,
      dialect,
      saving,
      modified: Date.now(),
    };
    return this.write({ id: newId(), program });
  }

  private write(entry: Entry): Entry {
    this.store.write(entry.id, entry.program);
    this.known.set(entry.id, this.store.readShared(entry.id));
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

  private wasChangedElsewhere(id: string): boolean {
    const shared = this.store.readShared(id);
    return shared !== null && shared !== this.known.get(id);
  }

  private followOtherTabs(): void {
    if (!this.store.isKept(this.id) || !this.wasChangedElsewhere(this.id)) return;
    const shared = this.store.readShared(this.id);
    const program = deserialize(shared ?? "");
    if (typeof program === "string") return;
    this.known.set(this.id, shared);
    this.entry = { id: this.id, program };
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
}

/** `media.alg`, for `media (2).alg`. */
function unnumbered(name: string): string {
  const [stem, extension] = splitName(name);
  return stem.replace(/ \(\d+\)$/, "") + extension;
}
