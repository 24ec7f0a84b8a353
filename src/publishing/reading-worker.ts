// The thread that ReadingThread starts. Each job loads only its own libraries.
import { Readable } from "node:stream";
import { parentPort, type MessagePort } from "node:worker_threads";
import type { NotesFormat } from "../catalogue/release-notes.js";
import type { PackageLimits } from "../joomla/package/reading-budget.js";
import type { ByteRange } from "../runtime/byte-range.js";

type Fetch = (range: ByteRange) => Promise<Readable>;

const jobs = {
  async package({ filename, size, limits }: { filename: string; size: number; limits: PackageLimits }, open: Fetch) {
    const { readPackage } = await import("../joomla/package/read-package.js");
    return readPackage(filename, { size, open }, limits);
  },
  async changelog(job: { text: string; version: string; elements: string[]; maxDepth: number }) {
    const { entriesOfVersion } = await import("../joomla/changelog/version-entries.js");
    return entriesOfVersion(job.text, job.version, job.elements, job.maxDepth);
  },
  async notes({ text, format }: { text: string; format: NotesFormat | undefined }) {
    const { notesFrom } = await import("../catalogue/release-notes.js");
    return notesFrom(text, format ?? "html");
  },
};

export type Jobs = typeof jobs;

/** Each job has a channel of its own, on which it asks for bytes and then answers. */
export interface JobOrder {
  name: keyof Jobs;
  input: unknown;
  port: MessagePort;
}

export type JobMessage = { range: ByteRange } | { value: unknown } | { error: unknown };

function fetcherOn(port: MessagePort): Fetch {
  // Requests are answered in their order.
  const waiting: ((bytes: Readable) => void)[] = [];
  port.on("message", (bytes: Uint8Array) => waiting.shift()?.(Readable.from([bytes])));
  return (range) =>
    new Promise((resolve) => {
      waiting.push(resolve);
      port.postMessage({ range } satisfies JobMessage);
    });
}

parentPort?.on("message", ({ name, input, port }: JobOrder) => {
  const answer = (message: JobMessage) => port.postMessage(message);
  jobs[name](input as never, fetcherOn(port)).then(
    (value) => answer({ value }),
    (error: unknown) => answer({ error }),
  );
});
