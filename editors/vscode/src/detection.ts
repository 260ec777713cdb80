import { languages, type TextDocument } from "vscode";
import { runCommand, findBinary } from "./binary";
import { DIALECTS } from "./dialects";
import { commandLineOptions } from "./settings";

interface CheckReport {
  files: { dialect: string | null }[];
}

/** Sets each file's language by asking `lousa`, because several dialects share an extension. */
export class DialectDetector {
  /** The URIs already detected. Detecting only once lets the user then choose another language. */
  private readonly seen = new Set<string>();

  async detect(document: TextDocument): Promise<void> {
    const [binary, uriText] = [findBinary(), document.uri.toString()];
    if (!binary || document.isUntitled || this.seen.has(uriText)) return;
    this.seen.add(uriText);
    const args = ["check", "-", "--format", "json", ...commandLineOptions()];
    const { output } = await runCommand(binary, args, document.getText());
    const name = output && (JSON.parse(output) as CheckReport).files[0]?.dialect;
    const dialect = DIALECTS.find((dialect) => dialect.name === name);
    if (dialect && dialect.name !== document.languageId && !document.isClosed) {
      await languages.setTextDocumentLanguage(document, dialect.name);
    }
  }

  /** Forgets the files not in `open`. A close event is not enough: a language change fires one. */
  keepOnly(open: readonly TextDocument[]): void {
    const openUris = new Set(open.map(({ uri }) => uri.toString()));
    for (const uriText of this.seen) if (!openUris.has(uriText)) this.seen.delete(uriText);
  }
}
