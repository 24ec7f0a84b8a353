import { isUtf8 } from "node:buffer";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { extract } from "tar-stream";
import yauzl from "yauzl";
import { normalPath, type PathFlaw } from "./archive-paths.js";
import type { BlockReader } from "./byte-source.js";
import { TarHeaders } from "./tar-headers.js";

export type ArchiveFormat = "zip" | "tar" | "tar.gz";

export interface ArchiveEntry {
  path: string;
  isFile: boolean;
  flaw: PathFlaw | null;
  /** Unpacked. The readers fail on an entry that holds more than it declares. */
  size: number;
  /** Valid until the next entry is asked for. */
  open(): Promise<AsyncIterable<Buffer>>;
}

/** The format that Joomla takes a file for. It goes by the name alone. */
export function formatOfName(filename: string): ArchiveFormat | null {
  if (/\.zip$/i.test(filename)) return "zip";
  if (/\.tar$/i.test(filename)) return "tar";
  // Joomla minds letter case in this one place: it gunzips a .TGZ, and leaves the tar as it is.
  return filename.endsWith(".tgz") || /\.tar\.(gz|gzip|tgz)$/i.test(filename) ? "tar.gz" : null;
}

export async function formatOfBytes(reader: BlockReader): Promise<ArchiveFormat | null> {
  const head = (await reader.read(0, 512)).toString("latin1");
  if (head.startsWith("PK\x03\x04") || head.startsWith("PK\x05\x06")) return "zip";
  if (head.startsWith("\x1f\x8b")) return "tar.gz";
  return head.startsWith("ustar", 257) ? "tar" : null;
}

/** `onCount` is told how many entries there are, where the format says so in advance. */
export function entriesOf(reader: BlockReader, format: ArchiveFormat, onCount: (count: number) => void) {
  return format === "zip" ? zipEntries(reader, onCount) : tarEntries(reader, format === "tar.gz");
}

class ZipReader extends yauzl.RandomAccessReader {
  constructor(private readonly blocks: BlockReader) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.blocks.chunks(start, end), { objectMode: false });
  }

  override read(target: Buffer, at: number, length: number, position: number, done: (...args: [Error | null]) => void) {
    this.blocks.read(position, position + length).then((bytes) => {
      bytes.copy(target, at);
      // It answers on the next turn of the event loop, so that a directory of many entries doesn't hold up other requests.
      setImmediate(done, bytes.length < length ? new Error("unexpected end of file") : null);
    }, done);
  }
}

const UTF8_FLAG = 0x800;

async function* zipEntries(reader: BlockReader, onCount: (count: number) => void): AsyncGenerator<ArchiveEntry> {
  const options = { autoClose: false, decodeStrings: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(new ZipReader(reader), reader.size, options);
  onCount(zip.entryCount);
  for await (const entry of zip.eachEntry()) {
    if (entry.isEncrypted()) throw new Error("it is encrypted");
    // Many tools write UTF-8 without saying so, and PHP's zip library takes it as such.
    const flags = entry.generalPurposeBitFlag | (isUtf8(entry.fileNameRaw) ? UTF8_FLAG : 0);
    const path = yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, true);
    checkStaysInside(path);
    yield {
      path,
      isFile: !/[\\/]$/.test(path),
      flaw: path.includes("\\") && !path.endsWith("/") ? "backslash" : leadingSlash(path),
      size: entry.uncompressedSize,
      open: () => zip.openReadStreamPromise(entry),
    };
  }
}

function checkStaysInside(path: string): void {
  const fault = yauzl.validateFileName(normalPath(path));
  if (fault) throw new Error(fault);
}

function leadingSlash(path: string): PathFlaw | null {
  return path.startsWith("/") ? "leadingSlash" : null;
}

async function* tarEntries(reader: BlockReader, isGzipped: boolean): AsyncGenerator<ArchiveEntry> {
  const tar = extract();
  const bytes = Readable.from(reader.chunks(), { objectMode: false });
  const unpacked = isGzipped ? pipeline(bytes, createGunzip({ chunkSize: 256 * 1024 }), () => undefined) : bytes;
  const headers = new TarHeaders();
  let padding = 0;
  unpacked.on("error", (error) => tar.destroy(error));
  unpacked.on("data", (chunk: Buffer) => {
    headers.add(chunk);
    padding += chunk.length;
    // Empty blocks belong to no entry, so no declared size would ever stop an endless run of them.
    if (padding > MAX_PADDING_BYTES)
      unpacked.destroy(new Error("it is padded with more empty blocks than any tool writes"));
  });
  unpacked.pipe(tar);
  try {
    for await (const entry of tar) {
      const { name, type, size = 0 } = entry.header;
      checkStaysInside(name);
      padding = Math.min(padding, 0) - size;
      const isFile = type === "file";
      const isMisread = headers.isPathMisread(entry);
      const isLink = type === "link" || type === "symlink";
      const flaw = isLink ? "link" : isFile && isMisread ? "misreadInTar" : leadingSlash(name);
      yield { path: name, isFile, flaw, size, open: () => Promise.resolve(entry as AsyncIterable<Buffer>) };
      entry.resume();
    }
  } finally {
    unpacked.destroy();
  }
}

const MAX_PADDING_BYTES = 32 * 1024 * 1024;
