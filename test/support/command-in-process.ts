// A new process spends far longer loading the command than running it, so most tests run it in their own.
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import pLimit from "p-limit";
import { inject } from "vitest";
import type { CommandOptions } from "./commands.js";

const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));
const ENDINGS = ["exit", "SIGINT", "SIGTERM"] as NodeJS.Signals[];
const oneAtATime = pLimit(1);
let runs = 0;

/** Gives this process the properties and the working folder of another, and answers with the way back. */
function disguiseProcess(properties: object, cwd: string) {
  const originals = Object.keys(properties).map((name) => [name, Object.getOwnPropertyDescriptor(process, name)]);
  const [originalCwd, listeners] = [process.cwd(), new Set(ENDINGS.flatMap((event) => process.listeners(event)))];
  process.chdir(cwd);
  for (const [name, value] of Object.entries(properties)) Object.defineProperty(process, name, { value });
  return () => {
    Object.defineProperties(process, Object.fromEntries(originals));
    process.chdir(originalCwd);
    process.exitCode = undefined;
    for (const event of ENDINGS)
      for (const listener of process.listeners(event)) if (!listeners.has(listener)) process.off(event, listener);
  };
}

/** Like `runCommand`, for a command that ends by itself. */
export function runCommandInProcess(args: string[], { settings, cwd = inject("scratch") }: CommandOptions = {}) {
  return oneAtATime(async () => {
    const [stdout, stderr] = [new PassThrough(), new PassThrough()];
    const output = Promise.all([text(stdout), text(stderr)]);
    const env = { PATH: process.env.PATH, ...settings };
    const restore = disguiseProcess({ argv: [process.execPath, MAIN, ...args], env, stdout, stderr }, cwd);
    let code;
    try {
      // The query makes the entry point run again. What it imports stays loaded.
      await import(`${MAIN}?run=${++runs}`);
      code = Number(process.exitCode ?? 0);
    } finally {
      restore();
      stdout.end();
      stderr.end();
    }
    const [printed, said] = await output;
    return { code, stdout: printed, stderr: said };
  });
}
