import { answersTo } from "../catalogue/aliases.js";
import type { UpdateStream } from "../catalogue/rows.js";
import type { RuledManifest } from "../catalogue/rules/category-state.js";
import type { ServerDirectory, ServerTarget } from "../catalogue/rules/manifest-rules.js";
import type { Db } from "../platform/db/database.js";
import { updateStreams } from "../platform/db/tables/catalogue.js";
import type { Links } from "../delivery/links.js";
import { extensionTypes, sameIdentity, type Identity } from "../joomla/identity.js";
import { MAX_SERVERS } from "../joomla/package/manifest-problems.js";

export interface ServerDependencies {
  links: Links;
  /** The id of the stream that answers at a URL of ARS's. */
  findStreamOfArsUrl: (url: string, db: Db) => Promise<number | undefined>;
}

/** A URL without its query, which feeds ignore, and without its scheme, which a proxy redirects. */
function addressOf(url: string): string {
  if (!URL.canParse(url)) return "";
  const { host, pathname } = new URL(url);
  return host + pathname;
}

const serversOf = (manifest: RuledManifest) => manifest.updateServers.slice(0, MAX_SERVERS);

/** Tells which stream or collection each update server in some manifests leads to. */
export class UpdateServers implements ServerDirectory {
  private readonly streamsByUrl = new Map<string, UpdateStream | undefined>();

  private constructor(
    private readonly links: Links,
    private readonly streams: UpdateStream[],
  ) {}

  static async load({ links, findStreamOfArsUrl }: ServerDependencies, db: Db, manifests: RuledManifest[]) {
    const urls = new Set(manifests.flatMap(serversOf).map(({ url }) => url));
    const streams = urls.size > 0 ? await db.select().from(updateStreams) : [];
    const servers = new UpdateServers(links, streams);
    for (const url of urls) {
      if (servers.collectionAt(url) !== undefined) continue;
      const alias = servers.aliasIn(url);
      const current = alias ? streams.find((stream) => answersTo(stream, alias)) : undefined;
      const arsStreamId = current ? undefined : await findStreamOfArsUrl(url, db);
      servers.streamsByUrl.set(url, current ?? streams.find(({ id }) => id === arsStreamId));
    }
    return servers;
  }

  targetsOf(manifest: RuledManifest): ServerTarget[] {
    return serversOf(manifest).map((server) => ({ server, ...this.targetOf(server.url, manifest) }));
  }

  feedUrlOf(stream: Pick<UpdateStream, "alias">): string {
    return this.links.stream(stream, "xml");
  }

  /** The alias in a URL of one of this server's streams, whether or not a stream has it yet. */
  aliasIn(url: string): string | undefined {
    const address = addressOf(url);
    const alias = /([a-z\d-]{1,100})\.xml$/.exec(address)?.[1];
    return alias && address === addressOf(this.feedUrlOf({ alias })) ? alias : undefined;
  }

  /** The type of extension whose collection is at the URL, or null for the collection of all. */
  private collectionAt(url: string) {
    return [null, ...extensionTypes].find((type) => addressOf(this.links.collection(type)) === addressOf(url));
  }

  private targetOf(url: string, identity: Identity): Omit<ServerTarget, "server"> {
    if (this.streamsByUrl.has(url)) return { kind: "extension", stream: this.streamsByUrl.get(url) };
    const isListedThere = (this.collectionAt(url) ?? identity.type) === identity.type;
    const listed = this.streams.find((stream) => stream.listed && sameIdentity(stream, identity));
    return { kind: "collection", stream: isListedThere ? listed : undefined };
  }
}
