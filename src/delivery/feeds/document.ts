import { createHash, type Hash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";

export type Encoding = "br" | "gzip";

const MAX_TURN_MS = 1;

const compressors: Record<Encoding, (body: Buffer) => Promise<Buffer>> = {
  br: (body) => promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 7 } }),
  gzip: (body) => promisify(gzip)(body, { level: 9 }),
};

/** A document's bytes, and a hash that changes whenever they do. */
export interface Body {
  bytes: Buffer;
  hash: string;
}

const newHash = () => createHash("sha256");
const shortDigest = (hash: Hash) => hash.digest("base64url").slice(0, 16);

function hashOf(text: string | Buffer): string {
  return shortDigest(newHash().update(text));
}

/** Renders, encodes and hashes in short turns, and lets other requests in between them. */
export async function joinPieces(pieces: Iterable<string | Buffer>): Promise<Body> {
  const hash = newHash();
  const chunks: Buffer[] = [];
  let turnStart = performance.now();
  for (const piece of pieces) {
    const chunk = typeof piece === "string" ? Buffer.from(piece) : piece;
    chunks.push(chunk);
    hash.update(chunk);
    if (performance.now() - turnStart < MAX_TURN_MS) continue;
    await nextTurn();
    turnStart = performance.now();
  }
  return { bytes: Buffer.concat(chunks), hash: shortDigest(hash) };
}

/** A rendered feed, ready to be sent as it is. */
export class Document {
  readonly body: Buffer;
  /** The same on every node, since it comes from the bytes. */
  readonly hash: string;
  private readonly compressed: Partial<Record<Encoding, Promise<Buffer>>> = {};

  constructor(
    content: string | Body,
    readonly contentType: string,
  ) {
    this.body = typeof content === "string" ? Buffer.from(content) : content.bytes;
    this.hash = typeof content === "string" ? hashOf(this.body) : content.hash;
  }

  /** Compressed once, off the event loop. */
  encoded(encoding: Encoding): Promise<Buffer> {
    return (this.compressed[encoding] ??= compressors[encoding](this.body));
  }
}
