import { languages, type TextDocument } from "vscode";
import { ask, findBinary } from "./binary";
import { DIALECTS } from "./dialects";
import { options } from "./settings";

interface Report {
  files: { dialect: string | null }[];
}

/** Several dialects share an extension, so `lousa` is asked which one a file is in. */
export class Recogniser {
  /** Each file is asked about once, so that the user may then choose another language. */
  private readonly seen = new Set<string>();

  async recognise(document: TextDocument): Promise<void> {
    const [binary, address] = [findBinary(), document.uri.toString()];
    if (!binary || document.isUntitled || this.seen.has(address)) return;
    this.seen.add(address);
    const words = ["check", "-", "--format", "json", ...options()];
    const { output } = await ask(binary, words, document.getText());
    const name = output && (JSON.parse(output) as Report).files[0]?.dialect;
    const dialect = DIALECTS.find((dialect) => dialect.name === name);
    if (dialect && dialect.name !== document.languageId && !document.isClosed) {
      await languages.setTextDocumentLanguage(document, dialect.name);
    }
  }

  /** A change of language closes a document too, but leaves it in `open`. */
  keepOnly(open: readonly TextDocument[]): void {
    const addresses = new Set(open.map(({ uri }) => uri.toString()));
    for (const address of this.seen) if (!addresses.has(address)) this.seen.delete(address);
  }
}
