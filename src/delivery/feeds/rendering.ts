import { randomUUID } from "node:crypto";
import { SharedCache } from "../../runtime/shared-cache.js";
import { Document, hashOf, joinPieces } from "./document.js";
import type { Links } from "../links.js";

export type Renderer = (links: Links) => Iterable<string>;

const KEY_MARK = randomUUID();
const MAX_KEY = 200;

/** One feed, rendered at most twice: as it is for everyone, and with gaps where a site's Download ID goes. */
export class Rendering {
  private readonly plain = new SharedCache(
    async () => new Document(await joinPieces(this.render(this.links)), this.contentType),
  );
  private readonly gapped = new SharedCache(async () =>
    splitAtMarks((await joinPieces(this.render(this.links.withKey(KEY_MARK)))).bytes),
  );

  constructor(
    private readonly render: Renderer,
    private readonly contentType: string,
    private readonly links: Links,
  ) {}

  /** The feed for everyone, where it is rendered already. */
  get warm(): Document | undefined {
    return this.plain.peek(null);
  }

  async document(dlid?: string): Promise<Document> {
    const key = dlid?.trim();
    if (!key || key.length > MAX_KEY) return this.plain.get(null);
    // Once encoded, a key holds nothing that XML, INI or JSON would need escaped.
    const encoded = encodeURIComponent(Buffer.from(key).toString());
    const [plain, parts] = await Promise.all([this.plain.get(null), this.gapped.get(null)]);
    const gap = Buffer.from(encoded);
    const bytes = Buffer.concat(parts.flatMap((part, index) => (index > 0 ? [gap, part] : part)));
    return new Document({ bytes, hash: hashOf(plain.hash + encoded) }, this.contentType, true);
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
