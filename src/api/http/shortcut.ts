import type { StreamView } from "../../delivery/read-model/category-view.js";
import type { Document } from "../../delivery/feeds/document.js";

/** A feed that is rendered already. */
export interface WarmFeed {
  document: Document;
  /** When a scheduled release outdates it, which no write announces. */
  validUntil: number;
  /** The stream whose update checks it counts towards. */
  checked?: StreamView;
}

/**
 * Finds the warm feed of a URL that is the same for everyone, so that it can be sent without passing the router.
 * It must not wait or throw. Its answer is kept until the next write, and without one the request takes the usual way.
 */
export type Shortcut = (url: string) => WarmFeed | undefined;

export function warmFeedOf(view: StreamView, document: Document | undefined): WarmFeed | undefined {
  return document && { document, validUntil: view.validUntil, checked: view };
}
