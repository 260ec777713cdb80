// The user's programs in the browser's storage, one key each, so that tabs and damage stay apart.
// Every change names the version that it was made from, and fails if another tab has replaced that.

import { deserialize, type Flaw, type Program, serialize } from "./program";

const PREFIX = "lousa.program.";

/** One version of one key. */
export interface Version {
  id: string;
  /** What the key held when this was read or written. Null if it held nothing. */
  stored: string | null;
}

export interface Entry extends Version {
  program: Program;
}

export interface Unreadable extends Version {
  stored: string;
  flaw: Flaw;
}

export class Store {
  /** What the browser refused to store, being full or forbidden to. It lasts until the page closes. */
  private readonly refused = new Map<string, Entry>();

  get isKeepingAll(): boolean {
    return this.refused.size === 0;
  }

  isKept(id: string): boolean {
    return !this.refused.has(id);
  }

  /** The latest first. What cannot be read is never written over. */
  list(): { entries: Entry[]; unreadable: Unreadable[] } {
    const ids = new Set([...storedIds(), ...this.refused.keys()]);
    const found = [...ids].flatMap((id) => this.read(id) ?? []);
    const entries = found.filter((it) => "program" in it);
    entries.sort((first, second) => second.program.modified - first.program.modified);
    return { entries, unreadable: found.filter((it) => "flaw" in it) };
  }

  read(id: string): Entry | Unreadable | null {
    const refused = this.refused.get(id);
    if (refused) return refused;
    const stored = readKey(id);
    if (stored === null) return null;
    const program = deserialize(stored);
    return typeof program === "string" ? { id, stored, flaw: program } : { id, stored, program };
  }

  /** Whether no other tab has changed or deleted the program since `version`. */
  isLatest({ id, stored }: Version): boolean {
    return readKey(id) === stored;
  }

  add(program: Program): Entry {
    return this.write({ id: newId(), stored: null }, program);
  }

  /** Null, with nothing written, if `base` is out of date. */
  update(base: Version, program: Program): Entry | null {
    return this.isLatest(base) ? this.write(base, program) : null;
  }

  /** False, with nothing stored removed, if another tab has changed the program since `version`. */
  remove(version: Version): boolean {
    this.release(version.id);
    if (readKey(version.id) === null) return true;
    if (!this.isLatest(version)) return false;
    localStorage.removeItem(PREFIX + version.id);
    // There may now be room for what was refused.
    for (const entry of [...this.refused.values()]) this.update(entry, entry.program);
    return true;
  }

  /** Forgets what could not be stored under `id`, and leaves what was. */
  release(id: string): void {
    this.refused.delete(id);
  }

  private write(base: Version, program: Program): Entry {
    const [{ id }, stored] = [base, serialize(program)];
    try {
      localStorage.setItem(PREFIX + id, stored);
      this.release(id);
      return { id, stored, program };
    } catch {
      const entry = { ...base, program };
      this.refused.set(id, entry);
      return entry;
    }
  }
}

/** Not `randomUUID`, which a page served by plain HTTP lacks. */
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
