import type { ByteRange } from "../../runtime/byte-range.js";

/** Reads a `Range` header. Undefined means the whole file, which is how RFC 9110 lets a server answer several ranges or a malformed one. */
export function parseRange(header: string | undefined, size: number): ByteRange | "unsatisfiable" | undefined {
  const [, first = "", last = ""] = /^bytes=[ \t]*(\d*)-(\d*)$/i.exec(header ?? "") ?? [];
  if (first === "") {
    if (last === "") return undefined;
    if (Number(last) === 0) return "unsatisfiable";
    return size === 0 ? undefined : { start: Math.max(size - Number(last), 0), end: size - 1 };
  }
  const start = Number(first);
  const end = last === "" ? Infinity : Number(last);
  if (end < start) return undefined;
  return start >= size ? "unsatisfiable" : { start, end: Math.min(end, size - 1) };
}
