import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { quickStart } from "./test/support/node-options.js";

const inBrowser = ["test/console/*.test.ts", "test/delivery/pages/*browser.test.ts"];

// Projects don't extend the root, or its `maxWorkers` would win over the one on the command line.
const project = (name: string, options: object) => ({
  // Without the alias, the source loads graphql as ESM and its libraries load a second copy as CommonJS.
  resolve: { alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve("graphql") }] },
  test: {
    name,
    globalSetup: "test/support/global-setup.ts",
    testTimeout: 90_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    // The source has no global state, so files can share a process and load it once.
    isolate: false,
    execArgv: [...quickStart, "--min-semi-space-size=32", "--max-semi-space-size=64"],
    ...options,
  },
});

export default defineConfig({
  test: {
    // One more than the cores, since tests also wait for disks and child processes.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    reporters: ["default", "./test/support/skip-reporter.ts"],
    projects: [
      project("main", {
        include: ["test/**/*.test.ts"],
        exclude: ["test/real-joomla/**", "test/packed/**", ...inBrowser],
      }),
      project("browser", { include: inBrowser }),
      project("joomla", { include: ["test/real-joomla/*.test.ts"], fileParallelism: false }),
      project("record", { include: ["test/releases/record.ts"] }),
      project("packed", { include: ["test/packed/*.test.ts"] }),
    ],
  },
});
