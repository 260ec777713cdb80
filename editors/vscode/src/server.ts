import type { LogOutputChannel } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { requireBinary } from "./binary";
import { DIALECTS } from "./dialects";
import { choices } from "./settings";

/** `lousa lsp`, of which at most one runs at a time. */
export class Server {
  private client: LanguageClient | undefined;
  private turn: Promise<void> = Promise.resolve();

  constructor(private readonly log: LogOutputChannel) {}

  restart(): Promise<void> {
    void this.stop();
    return this.next(async () => {
      const command = requireBinary();
      if (!command) return;
      this.client = new LanguageClient(
        "lousa",
        "Lousa",
        { command, args: ["lsp"] },
        {
          documentSelector: DIALECTS.map(({ name }) => ({ language: name })),
          initializationOptions: choices(),
          outputChannel: this.log,
        },
      );
      await this.client.start();
    });
  }

  stop(): Promise<void> {
    return this.next(async () => {
      const { client } = this;
      this.client = undefined;
      await client?.stop();
    });
  }

  /** Takes a step once the earlier ones are over, however they ended. */
  private next(step: () => Promise<void>): Promise<void> {
    this.turn = this.turn.then(step).catch((failure: unknown) => {
      this.log.error(String(failure));
    });
    return this.turn;
  }
}
