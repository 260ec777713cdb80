import type { ChangeSpec } from "@codemirror/state";

/**
 * Returns the edits that turn `before` into `after`. Where only white space and case differ, as
 * after formatting, the edits are small, so the cursor and the breakpoints stay in place.
 */
export function changesBetween(before: string, after: string): ChangeSpec[] {
  const changes: ChangeSpec[] = [];
  const blanksAt = (text: string, at: number): number => {
    const blanks = /\s*/y;
    blanks.lastIndex = at;
    return blanks.exec(text)?.[0].length ?? 0;
  };
  const replace = (from: number, to: number, insert: string): void => {
    const old = before.slice(from, to);
    if (old === insert) return;
    let [head, tail] = [0, 0];
    const most = Math.min(old.length, insert.length);
    while (head < most && old[head] === insert[head]) head++;
    while (head + tail < most && old.at(-1 - tail) === insert.at(-1 - tail)) tail++;
    changes.push({
      from: from + head,
      to: to - tail,
      insert: insert.slice(head, insert.length - tail),
    });
  };
  let [from, at] = [0, 0];
  while (from < before.length && at < after.length) {
    const [oldBlanks, newBlanks] = [blanksAt(before, from), blanksAt(after, at)];
    if (oldBlanks + newBlanks === 0 && before[from]?.toLowerCase() !== after[at]?.toLowerCase())
      break;
    const [old, fresh] = oldBlanks + newBlanks > 0 ? [oldBlanks, newBlanks] : [1, 1];
    replace(from, from + old, after.slice(at, at + fresh));
    [from, at] = [from + old, at + fresh];
  }
  replace(from, before.length, after.slice(at));
  return changes;
}
