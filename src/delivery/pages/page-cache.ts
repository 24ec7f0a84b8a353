import { LRUCache } from "lru-cache";
import type { Document } from "../feeds/document.js";
import type { Clock } from "../../runtime/clock.js";

export interface RenderedPage {
  document: Document;
  /** The date of the next scheduled release on the page, which nothing announces. */
  validUntil: number;
}

const BYTES_KEPT = 32 * 1024 * 1024;

/** Rendered pages. It is bounded, because anyone can think of more filters. Concurrent misses share one render. */
export class PageCache {
  private readonly pages = new LRUCache<string, RenderedPage>({
    maxSize: BYTES_KEPT,
    sizeCalculation: (page, key) => page.document.body.length + key.length,
  });
  private readonly renders = new Map<string, Promise<RenderedPage | undefined>>();

  constructor(private readonly clock: Clock) {}

  async get(key: string, render: () => Promise<RenderedPage | undefined>): Promise<Document | undefined> {
    const kept = this.pages.get(key);
    if (kept && this.clock() < kept.validUntil) return kept.document;
    return (await (this.renders.get(key) ?? this.startRender(key, render())))?.document;
  }

  /** A render that is under way is not kept either. */
  clear(): void {
    this.pages.clear();
    this.renders.clear();
  }

  private async startRender(
    key: string,
    rendering: Promise<RenderedPage | undefined>,
  ): Promise<RenderedPage | undefined> {
    this.renders.set(key, rendering);
    try {
      const page = await rendering;
      if (page && this.renders.get(key) === rendering) this.pages.set(key, page);
      return page;
    } finally {
      if (this.renders.get(key) === rendering) this.renders.delete(key);
    }
  }
}
