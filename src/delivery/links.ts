import type { Release } from "../catalogue/rows.js";
import { isForEveryone } from "../catalogue/rules/required-steps.js";
import { archiveExtensionOf } from "../joomla/archive-name.js";
import type { ExtensionType } from "../joomla/identity.js";
import type { FeedExtension } from "./feeds/formats.js";
import { collectionPath, routes } from "./routes.js";

interface Aliased {
  alias: string;
}

/** Every URL that is written out. They start from the public URL, and never from a request's `Host`. */
export class Links {
  constructor(
    readonly base: string,
    private readonly query?: string,
  ) {}

  /** The public URL's path, with no slash at its end. */
  get basePath(): string {
    return new URL(this.base).pathname.replace(/\/$/, "");
  }

  /** A path and not a URL, so that it works under whatever host name the browser used. */
  get accountPath(): string {
    return this.basePath + routes.account;
  }

  get accountUrl(): string {
    return this.base + routes.account;
  }

  /** Links that carry a Download ID, which must be URL-encoded already. */
  withKey(dlid: string): Links {
    return this.withQuery(`dlid=${dlid}`);
  }

  /** Links that say whose they are. `query` must be URL-encoded already. */
  withQuery(query: string): Links {
    return new Links(this.base, query);
  }

  collection(type: ExtensionType | null): string {
    return this.keyed(collectionPath(type), "xml");
  }

  stream(stream: Aliased, format: FeedExtension): string {
    return this.keyed(`/streams/${stream.alias}.${format}`, format);
  }

  changelog(stream: Aliased): string {
    return `${this.base}/streams/${stream.alias}/changelog.xml`;
  }

  /** The changelog as a feed's entry links it. Only some sites' changelog has a release that isn't for everyone. */
  changelogWith(stream: Aliased, release: Pick<Release, "audience" | "rollout">): string {
    return this.changelog(stream) + (this.query === undefined || isForEveryone(release) ? "" : `?${this.query}`);
  }

  latestDownload(stream: Aliased): string {
    return `${this.base}/streams/${stream.alias}/download`;
  }

  item(category: Aliased, { version }: { version: string }, { filename }: { filename: string }): string {
    const path = `/download/${category.alias}/${encodeURIComponent(version)}/${encodeURIComponent(filename)}`;
    return this.keyed(path, archiveExtensionOf(filename) ?? /\.(\w+)$/.exec(filename)?.[1] ?? "zip");
  }

  shopEvents(shop: Aliased): string {
    return this.base + routes.shopEvents.replace(":alias", shop.alias);
  }

  shopSignIn(shop: Aliased): string {
    return this.base + routes.shopSignIn.replace(":alias", shop.alias);
  }

  categoryPage(category: Aliased): string {
    return `${this.base}/releases/${category.alias}`;
  }

  atom(category: Aliased): string {
    return `${this.categoryPage(category)}.atom`;
  }

  releasePage(category: Aliased, { version }: { version: string }): string {
    return `${this.categoryPage(category)}/${encodeURIComponent(version)}`;
  }

  /** A release's page as a feed links it. Without a key, a release that has an audience has no page. */
  releaseInfo(category: Aliased, release: Pick<Release, "version" | "audience">): string {
    const query = this.query === undefined || release.audience === null ? "" : `?${this.query}`;
    return this.releasePage(category, release) + query;
  }

  // Joomla tells a file's type by the end of its URL, query included.
  private keyed(path: string, extension: string): string {
    return this.base + path + (this.query === undefined ? "" : `?${this.query}&dummy=my.${extension}`);
  }
}
