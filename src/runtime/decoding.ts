// The one place where bytes become text. jschardet detects the encoding, and iconv-lite decodes.
import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { chardet } from "jschardet";

export const WESTERN = "windows-1252";

// jschardet's names, and ours. Given more code pages to choose from, it misreads short Western text.
const MARKED: Record<string, string> = { "utf-8-sig": "utf-8", "utf-16": "utf-16", "utf-32": "utf-32" };
const UNMARKED = { ascii: "utf-8", "utf-8": "utf-8", "utf-16-le": "utf-16le", "utf-16-be": "utf-16be" };
const ENCODINGS: Record<string, string> = { ...MARKED, ...UNMARKED, cp1252: WESTERN };

// Parsing this much takes about a millisecond, so requests are answered between two pieces.
const PIECE_BYTES = 8192;

function detect(bytes: Buffer): string {
  const options = { includeEncodings: Object.keys(ENCODINGS), maxBytes: bytes.length || 1, compatNames: false };
  return chardet.detect(bytes, options).encoding ?? "";
}

/** UTF-8, unless the bytes show another encoding. */
export const detectEncoding = (bytes: Buffer): string => ENCODINGS[detect(bytes)] ?? "utf-8";

/** The encoding that a byte order mark names. */
export const markedEncoding = (head: Buffer): string | undefined => MARKED[detect(head.subarray(0, 4))];

export const isUnicode = (encoding: string) => /^(utf|ucs)/i.test(encoding);

/** The encoding that an XML declaration names, unless it is Unicode or unknown. */
export function declaredCodePage(head: Buffer): string | undefined {
  const name = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head.toString("latin1", 0, 200))?.[1] ?? "";
  return !isUnicode(name) && iconv.encodingExists(name) ? name : undefined;
}

/** The text, without a byte order mark. */
export function decodeText(bytes: Buffer, encoding = detectEncoding(bytes)): string {
  return iconv.decode(bytes, encoding);
}

/** Cuts a stream into small pieces, never inside a character of UTF-8. */
async function* inPieces(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    rest = Buffer.concat([rest, chunk]);
    while (rest.length > PIECE_BYTES) {
      const lastStart = rest.subarray(0, PIECE_BYTES + 1).findLastIndex((byte) => (byte & 0xc0) !== 0x80);
      const piece = rest.subarray(0, lastStart > 0 ? lastStart : PIECE_BYTES);
      rest = rest.subarray(piece.length);
      yield piece;
    }
  }
  yield rest;
}

/** The encodings that a file of any size shows, piece by piece, since its only accent may come last. */
export async function detectEncodings(chunks: AsyncIterable<Buffer>): Promise<Set<string>> {
  const found = new Set<string>();
  for await (const piece of inPieces(chunks)) {
    // Detection is slow, and these pieces would add nothing.
    if (isAscii(piece) || (found.has("utf-8") && isUtf8(piece))) continue;
    // A piece starts anywhere. After a line break, letters such as "BM" aren't taken for the signature of an image.
    found.add(detectEncoding(Buffer.concat([Buffer.from("\n"), piece])));
  }
  return found;
}

/** The text of a stream, in pieces of whole characters, without a byte order mark. */
export async function* decodeStream(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  let halfPair = "";
  for await (const piece of inPieces(chunks)) {
    const text = halfPair + decoder.write(piece);
    halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    yield text.slice(0, text.length - halfPair.length);
  }
  yield halfPair + (decoder.end() ?? "");
}
