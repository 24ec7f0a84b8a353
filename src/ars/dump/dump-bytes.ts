import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { decodeStream, markedEncoding } from "../../runtime/decoding.js";
import { OperatorError } from "../../runtime/operator-error.js";

type Chunks = AsyncIterable<Buffer>;

const OTHER_ARCHIVES = { zip: "504b0304", bzip2: "425a68", xz: "fd377a58", zstd: "28b52ffd" };
const XML_START = Buffer.from("<?xm").toString("hex");

/** The SQL in a dump file: unpacked, and without the byte order mark or the UTF-16 that a Windows shell gives it. */
export async function* dumpBytes(file: Chunks): AsyncGenerator<Buffer> {
  const { head, chunks } = await peek(file);
  const [start, encoding] = [head.toString("hex", 0, 4), markedEncoding(head)];
  const [archive] = Object.entries(OTHER_ARCHIVES).find(([, magic]) => start.startsWith(magic)) ?? [];
  if (archive) throw new OperatorError(`The dump is packed with ${archive}. Unpack it first, or pack it with gzip.`);
  if (start === XML_START) throw new OperatorError("The dump is XML. Export the database as SQL.");
  if (start.startsWith("1f8b")) yield* dumpBytes(gunzip(chunks));
  else if (encoding) yield* asUtf8(chunks, encoding);
  else yield* chunks;
}

async function peek(source: Chunks): Promise<{ head: Buffer; chunks: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  const first = await iterator.next();
  async function* chunks() {
    if (first.done) return;
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: first.done ? Buffer.alloc(0) : first.value, chunks: chunks() };
}

async function* gunzip(chunks: Chunks): AsyncGenerator<Buffer> {
  try {
    // Errors reach the reader of the last stream, so the callback has nothing to do.
    yield* pipeline(Readable.from(chunks), createGunzip({ chunkSize: 65_536 }), () => undefined);
  } catch (error) {
    if (!(error instanceof Error && "code" in error && String(error.code).startsWith("Z_"))) throw error;
    throw new OperatorError(`The gzipped dump is damaged or cut short (${error.message}). Make it again.`);
  }
}

async function* asUtf8(chunks: Chunks, encoding: string): AsyncGenerator<Buffer> {
  for await (const text of decodeStream(chunks, encoding)) {
    // In UTF-16, phpMyAdmin starts each piece that it writes with a byte order mark.
    yield Buffer.from(encoding === "utf-16" ? text.replaceAll("\uFEFF", "") : text);
  }
}
