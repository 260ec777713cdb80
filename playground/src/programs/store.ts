// The user's programs in `localStorage`, one key each, so a conflict or damage affects only one.
// Each change names the version that it is based on, and fails if another tab has replaced that.

import { deserialize, type ReadError, type Program, serialize } from "./program";

const PREFIX = "lousa.program.";

/** One stored version of a program, used to detect changes made by other tabs. */
export interface Version {
  id: string;
  /** The stored JSON as last read or written. Null if nothing was stored under the ID. */
  stored: string | null;
}

export interface Entry extends Version {
  program: Program;
}

export interface Unreadable extends Version {
  stored: string;
  error: ReadError;
}

export class Store {
  /** Programs that did not fit in storage, or were blocked. They last until the page closes. */
  private readonly unsaved = new Map<string, Entry>();

  get isAllStored(): boolean {
    return this.unsaved.size === 0;
  }

  isStored(id: string): boolean {
    return !this.unsaved.has(id);
  }

  /** Lists the programs, newest first. Unreadable ones are listed apart and never overwritten. */
  list(): { entries: Entry[]; unreadable: Unreadable[] } {
    const ids = new Set([...storedIds(), ...this.unsaved.keys()]);
    const found = [...ids].flatMap((id) => this.read(id) ?? []);
    const entries = found.filter((it) => "program" in it);
    entries.sort((first, second) => second.program.modified - first.program.modified);
    return { entries, unreadable: found.filter((it) => "error" in it) };
  }

  read(id: string): Entry | Unreadable | null {
    const unsaved = this.unsaved.get(id);
    if (unsaved) return unsaved;
    const stored = readKey(id);
    if (stored === null) return null;
    const program = deserialize(stored);
    return typeof program === "string" ? { id, stored, error: program } : { id, stored, program };
  }

  /** Whether no other tab has changed or deleted the program since `version`. */
  isLatest({ id, stored }: Version): boolean {
    return readKey(id) === stored;
  }

  add(program: Program): Entry {
    return this.write({ id: newId(), stored: null }, program);
  }

  /** Stores a new version. Returns null and writes nothing if `base` is out of date. */
  update(base: Version, program: Program): Entry | null {
    return this.isLatest(base) ? this.write(base, program) : null;
  }

  /** Deletes a program. Returns false instead if another tab has changed it since `version`. */
  remove(version: Version): boolean {
    this.discardUnsaved(version.id);
    if (readKey(version.id) === null) return true;
    if (!this.isLatest(version)) return false;
    localStorage.removeItem(PREFIX + version.id);
    // The deletion may have made room for the unsaved programs.
    for (const entry of [...this.unsaved.values()]) this.update(entry, entry.program);
    return true;
  }

  /** Drops the unsaved changes to program `id`, and leaves its stored version alone. */
  discardUnsaved(id: string): void {
    this.unsaved.delete(id);
  }

  private write(base: Version, program: Program): Entry {
    const [{ id }, stored] = [base, serialize(program)];
    try {
      localStorage.setItem(PREFIX + id, stored);
      this.discardUnsaved(id);
      return { id, stored, program };
    } catch {
      const entry = { ...base, program };
      this.unsaved.set(id, entry);
      return entry;
    }
  }
}

/** Makes a random ID without `randomUUID`, which a page served by plain HTTP lacks. */
function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((it) => it.toString(36)).join("");
}

function readKey(id: string): string | null {
  try {
    return localStorage.getItem(PREFIX + id);
  } catch {
    return null;
  }
}

function storedIds(): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
