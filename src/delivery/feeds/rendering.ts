import type { Links } from "../links.js";
import type { Site } from "../offers/offers.js";
import { Document, joinPieces } from "./document.js";
import { GAP, Sheet, type Contents } from "./sheet.js";

export type Renderer = (links: Links) => Contents;

/** One feed, rendered at most twice: with plain links, and with gaps in them for a site's host and Download ID. */
export class Rendering {
  private readonly sheets: { plain?: Promise<Sheet>; withGaps?: Promise<Sheet> } = {};
  private forEveryone: Promise<Document> | undefined;

  constructor(
    private readonly render: Renderer,
    private readonly contentType: string,
    private readonly links: Links,
  ) {}

  sheetFor({ host, dlid }: Site): Promise<Sheet> {
    const [kind, links] =
      host || dlid ? ["withGaps" as const, this.links.withQuery(GAP)] : ["plain" as const, this.links];
    return (this.sheets[kind] ??= Sheet.render(this.render(links), this.contentType));
  }

  /** The answer to a request that says nothing. It is made once, so `subjects` must always give the same. */
  document(subjects: () => Iterable<object>): Promise<Document> {
    return (this.forEveryone ??= this.sheetFor({}).then(async (sheet) => {
      const { parts, length } = sheet.cut(subjects());
      const isWhole = length === sheet.body.bytes.length;
      return new Document(
        isWhole ? sheet.body : await joinPieces(parts.filter((part) => part !== null)),
        this.contentType,
      );
    }));
  }
}
