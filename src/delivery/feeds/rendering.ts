import { randomUUID } from "node:crypto";
import { Document, joinPieces } from "./document.js";
import type { Links } from "../links.js";

export type Renderer = (links: Links) => Iterable<string>;

const KEY_MARK = randomUUID();
const MAX_KEY = 200;

/** The Download ID that a request's `dlid` puts into a feed, if any. Once encoded, it needs no escaping in XML, INI or JSON. */
export function encodeKey(dlid = ""): string | undefined {
  const key = dlid.trim();
  return key && key.length <= MAX_KEY ? encodeURIComponent(Buffer.from(key).toString()) : undefined;
}

/** A feed in pieces that all requests share. A site's Download ID goes between each two of them. */
export interface KeyTemplate {
  pieces: Buffer[];
  /** Of all the pieces, in bytes. */
  length: number;
  /** The same feed with no key. */
  plain: Document;
}

/** One feed, rendered at most twice: as it is for everyone, and with gaps where a site's Download ID goes. */
export class Rendering {
  private document: Promise<Document> | undefined;
  private template: Promise<KeyTemplate> | undefined;

  constructor(
    private readonly render: Renderer,
    private readonly contentType: string,
    private readonly links: Links,
  ) {}

  plain(): Promise<Document> {
    return (this.document ??= joinPieces(this.render(this.links)).then((body) => new Document(body, this.contentType)));
  }

  keyed(): Promise<KeyTemplate> {
    this.template ??= Promise.all([this.plain(), joinPieces(this.render(this.links.withKey(KEY_MARK)))]).then(
      ([plain, marked]) => {
        const pieces = splitAtMarks(marked.bytes);
        return { plain, pieces, length: pieces.reduce((sum, piece) => sum + piece.length, 0) };
      },
    );
    return this.template;
  }
}

function splitAtMarks(bytes: Buffer): Buffer[] {
  const parts: Buffer[] = [];
  let start = 0;
  for (let end = bytes.indexOf(KEY_MARK); end >= 0; end = bytes.indexOf(KEY_MARK, start)) {
    parts.push(bytes.subarray(start, end));
    start = end + KEY_MARK.length;
  }
  return [...parts, bytes.subarray(start)];
}
