// The user's programs in the browser's storage, one key each, so that tabs and damage stay apart.

import { deserialize, type Flaw, type Program, serialize } from "./program";

const PREFIX = "lousa.program.";

export interface Entry {
  id: string;
  program: Program;
}

export interface Unreadable {
  id: string;
  flaw: Flaw;
  stored: string;
}

/** Not `randomUUID`, which a page served by plain HTTP lacks. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((it) => it.toString(36)).join("");
}

export class Store {
  /** What the browser refused to store, being full or forbidden to. It lasts until the page closes. */
  private readonly refused = new Map<string, string>();

  get isKeepingAll(): boolean {
    return this.refused.size === 0;
  }

  /** The latest first. What cannot be read is never written over. */
  list(): { entries: Entry[]; unreadable: Unreadable[] } {
    const [entries, unreadable]: [Entry[], Unreadable[]] = [[], []];
    for (const id of new Set([...storedIds(), ...this.refused.keys()])) {
      const stored = this.read(id);
      if (stored === null) continue;
      const program = deserialize(stored);
      if (typeof program === "string") unreadable.push({ id, flaw: program, stored });
      else entries.push({ id, program });
    }
    entries.sort((first, second) => second.program.modified - first.program.modified);
    return { entries, unreadable };
  }

  read(id: string): string | null {
    return this.refused.get(id) ?? this.readShared(id);
  }

  /** What other tabs see. */
  readShared(id: string): string | null {
    try {
      return localStorage.getItem(PREFIX + id);
    } catch {
      return null;
    }
  }

  isKept(id: string): boolean {
    return !this.refused.has(id);
  }

  write(id: string, program: Program): void {
    const stored = serialize(program);
    try {
      localStorage.setItem(PREFIX + id, stored);
      this.refused.delete(id);
    } catch {
      this.refused.set(id, stored);
    }
  }

  /** Forgets what could not be stored under `id`, and leaves what was. */
  release(id: string): void {
    this.refused.delete(id);
  }

  remove(id: string): void {
    this.release(id);
    if (this.readShared(id) !== null) localStorage.removeItem(PREFIX + id);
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
