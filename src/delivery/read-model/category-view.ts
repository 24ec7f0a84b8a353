import type { Category, UpdateStream } from "../../catalogue/rows.js";
import { withholdingTest } from "../../catalogue/rules/withholding.js";
import { isInStream } from "../../catalogue/stream-membership.js";
import { requirementsOf, type Requirements } from "../../joomla/requirements.js";
import { groupBy } from "../../runtime/group-by.js";
import { isScheduled } from "../offers/offers.js";
import type { CategorySource, LiveItem, LiveRelease } from "./category-source.js";

/** One item that the world can see, with all that is needed to list it and to decide on its download. */
export interface VisibleItem {
  category: Category;
  release: LiveRelease;
  item: LiveItem;
  requirements: Requirements;
}

/** The read model of a stream. Every format, the D/L link and the update check are made from it. */
export interface StreamView {
  stream: UpdateStream;
  category: Category;
  /** Highest version first. */
  offers: VisibleItem[];
  /** The date of its category's next scheduled release. */
  validUntil: number;
}

/** A category as the world sees it, from one moment until the date of its next scheduled release. */
export class CategoryView {
  readonly category: Category;
  readonly validUntil: number = Infinity;
  /** Both have the highest version first. */
  readonly releases: LiveRelease[] = [];
  readonly offers: VisibleItem[] = [];
  private readonly offersByVersion = new Map<string, VisibleItem[]>();
  private readonly streamViews = new Map<number, StreamView>();
  private offersByItemId: Map<number, VisibleItem> | undefined;

  constructor(
    readonly source: CategorySource,
    now: number,
  ) {
    const { category } = source;
    this.category = category;
    const itemsByRelease = groupBy(source.items, (item) => item.releaseId);
    const share = sharedRequirements();
    for (const release of source.releases) {
      if (isScheduled(release, now)) {
        this.validUntil = Math.min(this.validUntil, release.releasedAt.getTime());
        continue;
      }
      this.releases.push(release);
      const items = itemsByRelease.get(release.id) ?? [];
      const offers = items.map((item) => ({ category, release, item, requirements: share(item.environments) }));
      this.offersByVersion.set(release.version, offers);
      this.offers.push(...offers);
    }
  }

  offerAt(version: string, filename: string): VisibleItem | undefined {
    return this.offersByVersion.get(version)?.find((offer) => offer.item.filename === filename);
  }

  offerWithId(itemId: number): VisibleItem | undefined {
    this.offersByItemId ??= new Map(this.offers.map((offer) => [offer.item.id, offer]));
    return this.offersByItemId.get(itemId);
  }

  stream(streamId: number): StreamView | undefined {
    const known = this.streamViews.get(streamId);
    if (known) return known;
    const stream = this.source.streams.find(({ id }) => id === streamId);
    if (!stream) return undefined;
    const members = this.offers.filter(({ item }) => isInStream(item, stream));
    const whyWithheld = withholdingTest(stream, members);
    const offers = members.filter((offer) => !whyWithheld(offer));
    const view = { stream, category: this.category, offers, validUntil: this.validUntil };
    this.streamViews.set(streamId, view);
    return view;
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
