import { availableParallelism } from "node:os";
import type { TransferListItem } from "node:worker_threads";
import { move, Piscina, transferableSymbol, valueSymbol } from "piscina";
import { OperatorError } from "./operator-error.js";
import { packagePath } from "./package-path.js";

export const MAX_HEAP_MIB = 2048;
/** Most servers publish a few times a month, and needn't keep a thread's memory in between. */
const IDLE_MS = 60_000;

type TaskModule<Module> = Record<keyof Module, (input: never) => unknown>;

/** A task's answer, with buffers in it that are moved and not copied. Copying large ones would hold up the main thread. */
export function moved<Answer>(answer: Answer, buffers: Uint8Array[]): Answer {
  return move({ [transferableSymbol]: buffers.map(({ buffer }) => buffer), [valueSymbol]: answer } as never) as Answer;
}

const CHUNK_CHARACTERS = 100_000;

/** Divides many small inputs among tasks, so that each task is worth its overhead and is soon over. */
export function* inChunks<Input>(inputs: Input[], lengthOf: (input: Input) => number): Generator<Input[]> {
  let [chunk, characters]: [Input[], number] = [[], 0];
  for (const input of inputs) {
    if (chunk.length > 0 && characters + lengthOf(input) > CHUNK_CHARACTERS) {
      yield chunk;
      [chunk, characters] = [[], 0];
    }
    chunk.push(input);
    characters += lengthOf(input) + 1;
  }
  if (chunk.length > 0) yield chunk;
}

export class TaskTimeout extends OperatorError {}

/** The threads for all long CPU work. On the event loop, no feed would be served while it ran. */
export class WorkerPool {
  private readonly threads = new Piscina({
    minThreads: 0,
    maxThreads: Math.min(Math.max(availableParallelism(), 2), 4),
    idleTimeout: IDLE_MS,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MIB },
  });

  /**
   * A function that runs the exports of a module in a thread, each with one argument that can be cloned. `path` is
   * the module's under `src/`, without its ending. A task that takes more than `seconds`, queueing included, is ended.
   */
  tasksOf<Module extends TaskModule<Module>>(path: string, seconds: number) {
    const filename = packagePath(`dist/${path}.js`);
    return <Name extends keyof Module & string>(
      name: Name,
      input: Parameters<Module[Name]>[0],
      transferList?: TransferListItem[],
    ): Promise<Awaited<ReturnType<Module[Name]>>> => {
      const signal = AbortSignal.timeout(seconds * 1000);
      return this.threads.run(input, { filename, name, signal, transferList }).catch((error: unknown) => {
        throw signal.aborted ? new TaskTimeout(`The task ${name} took more than ${seconds} seconds.`) : error;
      }) as never;
    };
  }

  stop(): Promise<void> {
    return this.threads.destroy();
  }
}
