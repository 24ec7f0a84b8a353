import { closeSync, existsSync, fsyncSync, openSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { PGlite, type Extension } from "@electric-sql/pglite";
import { writeEmptyCluster } from "./empty-cluster.js";

interface EmscriptenFiles {
  stream_ops: { fsync?: (stream: { nfd?: number; node: unknown }) => number; read: (...args: unknown[]) => number };
  realPath(node: unknown): string;
}

interface EngineInternals {
  NODEFS: EmscriptenFiles;
  HEAPU8: Uint8Array;
  /** These two are the addresses of PostgreSQL's variables. */
  _QueryCancelPending: number;
  _InterruptPending: number;
}

// The engine fills all of its buffers at the start, and the system's file cache does their job nearly as well.
const SETTINGS = ["wal_sync_method=fsync", "log_line_prefix=", "shared_buffers=16MB"];

function syncPath(path: string): void {
  try {
    const descriptor = openSync(path, "r");
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    // Windows syncs neither a folder nor a file that is open only for reading.
    if (process.platform !== "win32") throw error;
  }
}

/** Makes the cluster in another folder and then renames that, so that a killed first start leaves no partial cluster. */
async function createCluster(folder: string): Promise<void> {
  const unfinished = `${folder}.new`;
  rmSync(unfinished, { recursive: true, force: true });
  await writeEmptyCluster(unfinished);
  for (const name of readdirSync(unfinished, { recursive: true, encoding: "utf8" })) syncPath(join(unfinished, name));
  renameSync(unfinished, folder);
  syncPath(dirname(folder));
}

/** After a PANIC or a FATAL error, PGlite swallows the exception and tries the same message for ever. */
function faultWatch(onFault: (reason: string) => void): Extension {
  const printErr = (line: string) => {
    // Users' text can't match here, because PostgreSQL indents the lines that a message quotes.
    const reason = /^(?:PANIC|FATAL): +(.*)|^Aborted\(/.exec(line);
    if (reason) onFault(reason[1] ?? line);
  };
  return {
    name: "fault-watch",
    setup: (_engine, options: object) => Promise.resolve({ emscriptenOpts: { ...options, printErr } }),
  };
}

/** Starts PGlite so that a commit reaches the disk. As shipped, it runs with `-F` and its file system ignores fsync. */
export async function startEngine(folder: string, onFault: (reason: string) => void): Promise<PGlite> {
  if (!existsSync(folder)) await createCluster(folder);
  const engine = await PGlite.create(folder, {
    extensions: { faults: faultWatch(onFault) },
    startParams: [
      ...PGlite.defaultStartParams.filter((flag) => flag !== "-F"),
      ...SETTINGS.flatMap((setting) => ["-c", setting]),
    ],
  });
  const files = engine.Module.NODEFS as unknown as EmscriptenFiles;
  files.stream_ops.fsync = (stream) => {
    if (stream.nfd === undefined) syncPath(files.realPath(stream.node));
    else fsyncSync(stream.nfd);
    return 0;
  };
  await engine.exec("set timezone = 'UTC'; set work_mem = '16MB'");
  return engine;
}

/**
 * PGlite ignores statement_timeout and can't be sent a signal. But any long statement reads files, so this asks
 * `isCancelled` at each read, and sets the flags that PostgreSQL's own handler of a cancel request would set.
 * It returns a function that clears a cancel which came too late for its statement.
 */
export function cancelWhen(engine: PGlite, isCancelled: () => boolean): () => void {
  const module = engine.Module as unknown as EngineInternals;
  const { stream_ops: operations } = module.NODEFS;
  const { read } = operations;
  operations.read = (...args) => {
    if (isCancelled())
      for (const flag of [module._QueryCancelPending, module._InterruptPending]) module.HEAPU8[flag] = 1;
    return read(...args);
  };
  return () => void (module.HEAPU8[module._QueryCancelPending] = 0);
}
