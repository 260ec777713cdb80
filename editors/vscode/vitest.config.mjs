import { join } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { alias: { vscode: join(import.meta.dirname, "test/vscode.mjs") }, mockReset: true },
});
