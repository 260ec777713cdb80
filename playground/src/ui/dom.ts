// Builds elements. Nothing in the page is ever parsed as HTML, so a user's text stays text.

export type Content = Node | string | null | false;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...contents: Content[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  fill(made, contents);
  return made;
}

export function fill(parent: Element, contents: Content[]): void {
  const fragment = new DocumentFragment();
  for (const content of contents) if (content) fragment.append(content);
  parent.replaceChildren(fragment);
}

export function button(
  className: string,
  act: () => unknown,
  ...contents: Content[]
): HTMLButtonElement {
  const made = element("button", className, ...contents);
  made.type = "button";
  made.onclick = act;
  return made;
}

/** Finds an element of `index.html`. Throws if the element is missing or of another type. */
export function byId(id: string): HTMLElement;
export function byId<T extends HTMLElement>(id: string, type: new () => T): T;
export function byId(id: string, type = HTMLElement): HTMLElement {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page lacks #${id}`);
  return found;
}

/** Splits a message into text and `<code>` elements, at its backticks. */
export function withInlineCode(text: string): Content[] {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? element("code", "", part) : part));
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function pluralise(count: number, one: string, many: string): string {
  return `${count.toLocaleString("pt-BR")} ${count === 1 ? one : many}`;
}

export function download(name: string, contents: BlobPart): void {
  const link = element("a", "");
  // With a text MIME type, some browsers would add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Copies `text` to the clipboard. Returns false if the browser forbids that, as without HTTPS. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
