import type { Category, UpdateStream } from "../../catalogue/rows.js";
import { isForEveryone } from "../../catalogue/rules/required-steps.js";
import { forEachMembership } from "../../catalogue/rules/withholding.js";
import { membersByStream } from "../../catalogue/stream-membership.js";
import { fileSeriesOf } from "../../joomla/package/file-series.js";
import { rangesOfPattern } from "../../joomla/platform-pattern.js";
import { requirementsOf, type Requirements } from "../../joomla/requirements.js";
import { groupBy } from "../../runtime/group-by.js";
import { forEachInSlices, mapInSlices } from "../../runtime/map-in-slices.js";
import { isScheduled, type StreamOffers } from "../offers/offers.js";
import type { CategorySource, LiveItem, LiveRelease } from "./category-source.js";

/** One published item, with all that is needed to list it and to decide on its download. */
export interface VisibleItem {
  category: Category;
  release: LiveRelease;
  item: LiveItem;
  requirements: Requirements;
  /** The first stream that has it. */
  streamId?: number;
}

/** The read model of a stream. Every format, the D/L link and the update check are made from it. */
export interface StreamView extends StreamOffers<VisibleItem> {
  stream: UpdateStream;
  category: Category;
  /** The date of its category's next scheduled release. */
  validUntil: number;
}

/** A category as the world sees it, from one moment until the date of its next scheduled release. */
export class CategoryView {
  readonly category: Category;
  readonly validUntil: number;
  /** These two leave out what is only for an audience. All lists have the highest version first. */
  readonly releases: LiveRelease[];
  readonly offers: VisibleItem[];
  readonly allReleases: LiveRelease[];
  private readonly offersByVersion: Map<string, VisibleItem[]>;
  private readonly streamViews: Map<number, StreamView>;
  private offersByItemId: Map<number, VisibleItem> | undefined;

  private constructor(
    readonly source: CategorySource,
    readonly allOffers: VisibleItem[],
    now: number,
  ) {
    const { category, streams, releases } = source;
    const validUntil = releases.reduce(
      (soonest, release) => (isScheduled(release, now) ? Math.min(soonest, release.releasedAt.getTime()) : soonest),
      Infinity,
    );
    this.category = category;
    this.validUntil = validUntil;
    this.allReleases = releases.filter((release) => !isScheduled(release, now));
    this.releases = this.allReleases.filter((release) => release.audience === null);
    this.offers = allOffers.filter(({ release }) => release.audience === null);
    this.offersByVersion = groupBy(allOffers, ({ release }) => release.version);
    this.streamViews = new Map(
      streams.map((stream) => [
        stream.id,
        { stream, category, candidates: [], offers: [], required: [], hasAudience: false, validUntil },
      ]),
    );
  }

  /** Sorts the items into all streams in one pass, in short turns of the event loop. */
  static async build(source: CategorySource, now: number): Promise<CategoryView> {
    const { category, streams } = source;
    const itemsByRelease = groupBy(source.items, (item) => item.releaseId);
    function* visibleItems() {
      for (const release of source.releases) {
        if (!isScheduled(release, now))
          for (const item of itemsByRelease.get(release.id) ?? []) yield { release, item };
      }
    }
    const share = sharedRequirements();
    const candidates = await mapInSlices(visibleItems(), ({ release, item }) => {
      const offer: VisibleItem = {
        category,
        release,
        item,
        requirements: share(item.environments),
        streamId: undefined,
      };
      return { category, release, item, offer, series: fileSeriesOf(item.filename, release.version) };
    });
    // The collections and the pages need the versions of every pattern at once. Each takes milliseconds to find.
    await forEachInSlices(
      new Set(candidates.flatMap(({ offer }) => offer.requirements.joomlaPatterns)),
      rangesOfPattern,
    );
    const view = new CategoryView(
      source,
      candidates.map(({ offer }) => offer),
      now,
    );
    await forEachMembership(
      await membersByStream(streams, candidates),
      () => true,
      (stream, { offer }, reason) => {
        const own = reason ? undefined : view.stream(stream.id);
        own?.candidates.push(offer);
        offer.streamId ??= own?.stream.id;
        if (isForEveryone(offer.release)) own?.offers.push(offer);
        if (own && offer.release.audience !== null) own.hasAudience = true;
      },
    );
    for (const [stream, members] of await membersByStream(streams, source.required))
      for (const { release } of members) view.stream(stream.id)?.required.push(release);
    return view;
  }

  /** This and `offerWithId` also find what is only for an audience. Ask `existsFor` before showing it. */
  offerAt(version: string, filename: string): VisibleItem | undefined {
    return this.offersByVersion.get(version)?.find((offer) => offer.item.filename === filename);
  }

  offerWithId(itemId: number): VisibleItem | undefined {
    this.offersByItemId ??= new Map(this.allOffers.map((offer) => [offer.item.id, offer]));
    return this.offersByItemId.get(itemId);
  }

  stream(streamId: number): StreamView | undefined {
    return this.streamViews.get(streamId);
  }
}

/** Most items of a category have the same few environments, and can share what those mean. */
function sharedRequirements(): (keys: string[]) => Requirements {
  const known = new Map<string, Requirements>();
  return (keys) => {
    const id = keys.join("\n");
    const requirements = known.get(id) ?? requirementsOf(keys);
    known.set(id, requirements);
    return requirements;
  };
}
