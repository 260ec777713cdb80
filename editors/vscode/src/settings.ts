import { workspace } from "vscode";

/** The user's settings, which the language server takes as its initialization options. */
export interface ServerOptions {
  language: string;
  /** The dialect to force on every file. Absent when each file's dialect is detected. */
  dialect?: string;
}

export function serverOptions(): ServerOptions {
  const settings = workspace.getConfiguration("lousa");
  const [language, dialect] = [settings.get("language", "pt"), settings.get<string>("dialect")];
  return dialect && dialect !== "auto" ? { language, dialect } : { language };
}

/** Returns the user's settings as command-line options for `lousa`. */
export function commandLineOptions(): string[] {
  const { language, dialect } = serverOptions();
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
