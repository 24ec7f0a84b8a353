import type { Header } from "tar-stream";
import { normalPath } from "./archive-paths.js";

const HEADER_BYTES = 512;

/**
 * Keeps a tar's bytes until its entries' headers are read. tar-stream gives an entry's whole path, but not whether it
 * came from the header's name field or GNU's long-name record, which are all that Joomla reads.
 */
export class TarHeaders {
  private chunks: { start: number; bytes: Buffer }[] = [];
  private length = 0;
  /** No header that is still to come starts before this. */
  private next = 0;

  add(bytes: Buffer): void {
    if (this.length + bytes.length > this.next) this.chunks.push({ start: this.length, bytes });
    this.length += bytes.length;
  }

  /** Call it for every entry, in their order. */
  isPathMisread({ header, offset }: { header: Header; offset: number }): boolean {
    const raw = this.headerAt(offset);
    this.next = offset + HEADER_BYTES + (header.type === "directory" ? 0 : header.size);
    this.chunks = this.chunks.filter(({ start, bytes }) => start + bytes.length > this.next);

    const field = (start: number, length: number) => raw.toString("utf8", start, start + length).split("\0")[0] ?? "";
    const [name, prefix] = [field(0, 100), field(345, 155)];
    const isFromPax = header.name === (header.pax as { path?: string } | null)?.path;
    const isFromPrefix = prefix !== "" && header.name === `${prefix}/${name}`;
    return (isFromPax || isFromPrefix) && normalPath(name) !== normalPath(header.name);
  }

  private headerAt(offset: number): Buffer {
    const part = (position: number, start: number) => Math.max(0, position - start);
    return Buffer.concat(
      this.chunks.map(({ start, bytes }) => bytes.subarray(part(offset, start), part(offset + HEADER_BYTES, start))),
    );
  }
}
