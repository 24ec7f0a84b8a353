import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import iconv from "iconv-lite";
import { OperatorError } from "../../runtime/operator-error.js";

type Chunks = AsyncIterable<Buffer>;

const OTHER_ARCHIVES = { zip: "504b0304", bzip2: "425a68", xz: "fd377a58", zstd: "28b52ffd" };
const XML_START = Buffer.from("<?xm").toString("hex");

/** The SQL in a dump file: unpacked, and without the byte order mark or the UTF-16 that a Windows shell gives it. */
export async function* dumpBytes(file: Chunks): AsyncGenerator<Buffer> {
  const { start, chunks } = await peek(file);
  const [archive] = Object.entries(OTHER_ARCHIVES).find(([, magic]) => start.startsWith(magic)) ?? [];
  if (archive) throw new OperatorError(`The dump is packed with ${archive}. Unpack it first, or pack it with gzip.`);
  if (start === XML_START) throw new OperatorError("The dump is XML. Export the database as SQL.");
  if (start.startsWith("1f8b")) yield* dumpBytes(gunzip(chunks));
  else if (/^(fffe|feff|efbbbf)/.test(start)) yield* recode(chunks, start.startsWith("ef") ? "utf8" : "utf16");
  else yield* chunks;
}

async function peek(source: Chunks): Promise<{ start: string; chunks: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  const first = await iterator.next();
  async function* chunks() {
    if (first.done) return;
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { start: first.done ? "" : first.value.toString("hex", 0, 4), chunks: chunks() };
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

async function* recode(chunks: Chunks, encoding: "utf8" | "utf16"): AsyncGenerator<Buffer> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of chunks) {
    const text = decoder.write(chunk);
    // In UTF-16, phpMyAdmin starts each piece that it writes with a byte order mark.
    yield Buffer.from(encoding === "utf16" ? text.replaceAll("\uFEFF", "") : text);
  }
}
