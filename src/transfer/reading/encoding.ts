import { isAscii, isUtf8 } from "node:buffer";
import chardet from "chardet";
import iconv from "iconv-lite";
import type { Refusal } from "../../platform/records/result.js";
import { refusal } from "../refusal.js";
import type { Source } from "./table.js";

// Parsing this much takes about a millisecond, so requests are answered between two pieces.
const PIECE_BYTES = 8192;

// How UTF-8 spells Latin letters, punctuation and emoji.
const UTF8_AS_WESTERN = /[\xc2\xc3][\x80-\xbf]|[\xc4\xc5][\x80-\x9f]|\xe2[\x80-\x84][\x80-\xbf]|\xf0\x9f/;
// Western words have an accent here and there. Whole words of such bytes are another script.
const OTHER_SCRIPT = /[\xa1-\xff]{5}|([\xd0\xd1][\x80-\xbf]){3}/;
const OVERLAP = 5;

function markedEncoding(head: Buffer): string | null {
  const mark = head.toString("hex", 0, 4);
  if (mark === "fffe0000") return "utf-32le";
  if (mark === "0000feff") return "utf-32be";
  if (mark.startsWith("fffe")) return "utf-16le";
  if (mark.startsWith("feff")) return "utf-16be";
  return mark.startsWith("efbbbf") ? "utf-8" : null;
}

/** In UTF-16, Latin letters and delimiters have a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | null {
  const sample = head.subarray(0, 512);
  const zerosAt = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) * 4 >= Math.max(even, odd)) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Where the last character starts, if it may go on in the next chunk. */
function endOfWholeCharacters(bytes: Buffer): number {
  for (let index = bytes.length - 1; index >= Math.max(0, bytes.length - 3); index--) {
    if (bytes.readUInt8(index) >= 0xc0) return index;
  }
  return bytes.length;
}

/** A fault may come at the very end, so the whole file is read. */
async function isAllUtf8(source: Source): Promise<boolean> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of source.open()) {
    const bytes = rest.length === 0 ? chunk : Buffer.concat([rest, chunk]);
    const end = endOfWholeCharacters(bytes);
    if (!isUtf8(bytes.subarray(0, end))) return false;
    rest = bytes.subarray(end);
  }
  return isUtf8(rest);
}

function partlyUtf8(): Refusal {
  const cure = "Save it again as UTF-8, or set the option encoding (--encoding).";
  return refusal("AMBIGUOUS", `Part of the file is not valid UTF-8. ${cure}`);
}

/** Any bytes can be read as windows-1252, so those that were more likely meant otherwise are refused. */
async function checkWestern(source: Source): Promise<void> {
  let text = "";
  for await (const chunk of source.open()) {
    text = text.slice(-OVERLAP) + chunk.toString("latin1");
    if (UTF8_AS_WESTERN.test(text)) throw partlyUtf8();
    if (!OTHER_SCRIPT.test(text)) continue;
    const guess = chardet.detect(Buffer.from(text, "latin1")) ?? "windows-1251";
    const cure = `Set the option encoding (--encoding), perhaps to ${guess}, or save it as UTF-8.`;
    throw refusal("AMBIGUOUS", `The file is neither UTF-8 nor Western European. ${cure}`);
  }
}

/** An old encoding reads any bytes, so a template's would garble a file that has since been saved as UTF-8. */
async function checkNotUtf8(source: Source, chosen: string): Promise<void> {
  if (/^(utf|ucs)/i.test(chosen) || !(await isAllUtf8(source))) return;
  for await (const chunk of source.open()) {
    if (isAscii(chunk)) continue;
    const cure = "Set the option encoding (--encoding) to utf-8.";
    throw refusal("AMBIGUOUS", `The file is UTF-8, which ${chosen} would garble. ${cure}`);
  }
}

export async function detectEncoding(source: Source, head: Buffer, chosen: string | undefined): Promise<string> {
  const given = source.encoding ?? markedEncoding(head) ?? chosen ?? unmarkedUtf16(head);
  if (given === chosen) await checkNotUtf8(source, chosen);
  if (given !== null && !/^utf-?8$/i.test(given)) return given;
  if (await isAllUtf8(source)) return "utf-8";
  if (given !== null) throw partlyUtf8();

  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head.toString("latin1", 0, 200))?.[1] ?? "";
  if (!/^utf/i.test(declared) && iconv.encodingExists(declared)) {
    return /^iso-8859-1$/i.test(declared) ? "windows-1252" : declared;
  }
  await checkWestern(source);
  return "windows-1252";
}

/** The file's text in small pieces, without a byte order mark. */
export async function* decode(
  source: Source,
  encoding: string,
  onRead: (bytes: number) => void = () => undefined,
): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding, { stripBOM: true });
  for await (const chunk of source.open()) {
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      const piece = chunk.subarray(start, start + PIECE_BYTES);
      onRead(piece.length);
      yield decoder.write(piece);
    }
  }
  yield decoder.end() ?? "";
}
