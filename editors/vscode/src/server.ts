import type { LogOutputChannel } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { requireBinary } from "./binary";
import { DIALECTS } from "./dialects";
import { serverOptions } from "./settings";

/** Starts and stops the language server, `lousa lsp`, so that at most one runs at a time. */
export class Server {
  private client: LanguageClient | undefined;
  private queue: Promise<void> = Promise.resolve();

  constructor(private readonly log: LogOutputChannel) {}

  restart(): Promise<void> {
    void this.stop();
    return this.enqueue(async () => {
      const command = requireBinary();
      if (!command) return;
      this.client = new LanguageClient(
        "lousa",
        "Lousa",
        { command, args: ["lsp"] },
        {
          documentSelector: DIALECTS.map(({ name }) => ({ language: name })),
          initializationOptions: serverOptions(),
          outputChannel: this.log,
        },
      );
      await this.client.start();
    });
  }

  stop(): Promise<void> {
    return this.enqueue(async () => {
      const { client } = this;
      this.client = undefined;
      await client?.stop();
    });
  }

  /** Runs `step` after the steps queued earlier have finished or failed. */
  private enqueue(step: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(step).catch((failure: unknown) => {
      this.log.error(String(failure));
    });
    return this.queue;
  }
}
