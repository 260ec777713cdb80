// The examples of every dialect, taken from the repository when the page is built.

import type { Source } from "../engine/protocol";

export interface Example {
  dialect: string;
  summary: string;
  source: Source;
}

const FILES = import.meta.glob<string>("../../../dialects/*/examples/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Returns the first sentence of the program's first comment. */
function summaryOf(text: string): string {
  const line = /^\s*(?:\/\/|\{|comentário) (.*)/m.exec(text)?.[1] ?? "";
  return /^.*?[.?!](?= |$)/.exec(line)?.[0] ?? line;
}

export const EXAMPLES: Example[] = Object.entries(FILES).map(([path, text]) => {
  const [dialect = "", , name = ""] = path.split("/").slice(-3);
  return { dialect, summary: summaryOf(text), source: { name, text, dialect: null } };
});

/** The program shown on a first visit. */
export const WELCOME: Source = EXAMPLES.find(({ source }) => source.name === "media.alg")
  ?.source ?? {
  name: "programa",
  text: "",
  dialect: null,
};
