import { executionAsyncResource } from "node:async_hooks";
import { totalmem } from "node:os";
import { setFlagsFromString } from "node:v8";

const SMALL_MACHINE_BYTES = 1024 ** 3;
const keptAlive: object[] = [];

/** A container's limit counts as the size of the machine. */
function isSmallMachine(): boolean {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity) < SMALL_MACHINE_BYTES;
}

export function leaveWasmUnoptimised(): void {
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
}

/** Settings for a process that runs for long. They change its speed and its memory, never its results. */
export function tuneV8(savesMemory = isSmallMachine()): void {
  if (savesMemory) {
    // Optimising the embedded database's WebAssembly takes some 50 MiB, which the process doesn't give back.
    leaveWasmUnoptimised();
    // The space for new objects stays small, and so is collected more often.
    setFlagsFromString("--semi-space-growth-factor=1");
  }
  // Left alone, V8 lets garbage grow to several times the live heap before it collects it.
  setFlagsFromString("--heap-growing-percent=50");
  // When no tick is alive at a full collection, V8 forgets their shape and makes all later ones on a slow path.
  // A request needs several, so one quiet moment would slow the server for good.
  process.nextTick(() => keptAlive.push(executionAsyncResource()));
}
