import { Readable } from "node:stream";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { decodeStream, decodeText, detectEncodings } from "../../src/runtime/decoding.js";

const encodings = ["utf-8", "utf-16le", "utf-16be", "windows-1252"];

it.each(encodings)("reads short Western text in %s, with or without a byte order mark", (encoding) => {
  for (const name of ["Hélène", "Café", "Größe", "“à la” €5", "Çà ÉÈÀ", "plain"]) {
    const text = `category,name\nexample,${name}`;
    for (const addBOM of [true, false]) expect(decodeText(iconv.encode(text, encoding, { addBOM }))).toBe(text);
  }
});

it.each(["utf-8", "windows-1252"])("finds %s where a large file's only accent comes last", async (encoding) => {
  const bytes = iconv.encode(`${"BM,example\n".repeat(100_000)}Hélène\n`, encoding);
  expect([...(await detectEncodings(Readable.from([bytes])))]).toEqual([encoding]);
});

it.each(["utf-8", "utf-16le", "utf-16be"])("never cuts a character of %s in two", async (encoding) => {
  const text = "a😀é".repeat(20_000);
  const pieces = await Readable.from(decodeStream(Readable.from([iconv.encode(text, encoding)]), encoding)).toArray();
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.map((piece) => Buffer.from(piece).toString()).join("")).toBe(text);
});
