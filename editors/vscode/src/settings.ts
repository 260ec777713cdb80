import { workspace } from "vscode";

/** What the server takes as its initialization options. */
export interface Choices {
  language: string;
  /** Absent when the content decides. */
  dialect?: string;
}

export function choices(): Choices {
  const settings = workspace.getConfiguration("lousa");
  const [language, dialect] = [settings.get("language", "pt"), settings.get<string>("dialect")];
  return dialect && dialect !== "auto" ? { language, dialect } : { language };
}

/** The same choices, for a command line. */
export function options(): string[] {
  const { language, dialect } = choices();
  return ["--lang", language, ...(dialect ? ["--dialect", dialect] : [])];
}

export function configuredPath(): string {
  // Windows Explorer copies a path with quotes around it.
  return workspace
    .getConfiguration("lousa")
    .get("path", "")
    .trim()
    .replace(/^"(.*)"$/, "$1");
}
