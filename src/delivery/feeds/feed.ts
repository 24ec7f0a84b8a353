import type { UpdateStream } from "../../catalogue/rows.js";
import type { Site } from "../offers/offers.js";
import type { Document } from "./document.js";
import type { Template } from "./sheet.js";

/** What a route found for one request. */
export interface Feed {
  /** What the request said. Its host and its key go into the answer's links. */
  site: Site;
  /** A document is for everyone, and a template for some sites. During a rollout, a function gives each its own. */
  answer: Document | Template | ((site: Site) => Template);
  /**
   * Until then, or a change, it also answers a URL that differs only in its host and its key. That is the date of a
   * scheduled release, which no write marks, or 0 for an answer that is this site's alone.
   */
  validUntil: number;
  /** The stream for which a request counts as an update check. */
  checkedStream?: UpdateStream;
}
