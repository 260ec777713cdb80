import { defineConfig } from "vitest/config";

export default defineConfig({
  // The files must work from any folder of any host.
  base: "./",
  build: { license: { fileName: "licenses.md" }, chunkSizeWarningLimit: 600 },
  server: { fs: { allow: [".", "../dialects"] } },
  test: {
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
