// These run in the worker pool. Each loads only its own libraries.
import { Readable } from "node:stream";
import type { MessagePort } from "node:worker_threads";
import type { PackageLimits } from "../joomla/package/reading-budget.js";
import type { ByteRange } from "../runtime/byte-range.js";

/** Each range that is posted to `port` is answered with its bytes, in the order of asking. */
export async function readPackage(job: { filename: string; size: number; limits: PackageLimits; port: MessagePort }) {
  const { readPackage } = await import("../joomla/package/read-package.js");
  const waiting: ((bytes: Readable) => void)[] = [];
  job.port.on("message", (bytes: Uint8Array) => waiting.shift()?.(Readable.from([bytes])));
  const open = (range: ByteRange) =>
    new Promise<Readable>((resolve) => {
      waiting.push(resolve);
      job.port.postMessage(range);
    });
  return readPackage(job.filename, { size: job.size, open }, job.limits);
}

export async function readChangelog(job: { text: string; version: string; elements: string[]; maxDepth: number }) {
  const { entriesOfVersion } = await import("../joomla/changelog/version-entries.js");
  return entriesOfVersion(job.text, job.version, job.elements, job.maxDepth);
}
