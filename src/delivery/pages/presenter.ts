import { levelsToPass } from "../../catalogue/rules/free-file.js";
import type { Category } from "../../catalogue/rows.js";
import { denialOf, noAccessUrlOf, refusalSentences } from "../downloads/decision.js";
import type { CategoryView, VisibleItem } from "../read-model/category-view.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import { shownValues, variantChoices } from "../../customisation/fields/shown-values.js";
import { changelogKinds } from "../../joomla/changelog/changelog-section.js";
import { defaultEnvironmentTitle } from "../../joomla/environment-key.js";
import { joomlaRangesOf, requirementsOf } from "../../joomla/requirements.js";
import { compareVersions } from "../../joomla/version.js";
import { uniteRanges } from "../../joomla/version-ranges.js";
import type { CustomisableKind, CustomValues } from "../../platform/records/custom-values.js";
import { fitNotes } from "./fitted-notes.js";
import type { PageFacts } from "./page-renderer.js";
import { describeRange } from "./version-ranges.js";
import { isCategoryShown } from "../offers/offers.js";
import { isItemShownTo, shownReleases, type ShownRelease, type Visitor } from "./visibility.js";
import type { Links } from "../links.js";

const checksumNames = { sha256: "SHA-256", sha384: "SHA-384", sha512: "SHA-512", sha1: "SHA-1", md5: "MD5" } as const;

/**
 * Turns records into what one page's templates are given. No record is passed on whole,
 * so not even a vendor's own template can print a link's real URL or a private value.
 */
export class Presenter {
  /** The date of the next scheduled release in any category that the page has read. */
  validUntil = Infinity;

  constructor(
    private readonly catalogue: LiveCatalogue,
    readonly facts: PageFacts,
    readonly links: Links,
    readonly visitor: Visitor,
    readonly now: number,
  ) {}

  async read(name: string | number): Promise<CategoryView | undefined> {
    const view = await this.catalogue.category(name);
    this.validUntil = Math.min(this.validUntil, view?.validUntil ?? Infinity);
    return view;
  }

  releasesOf(view: CategoryView, asked?: string): ShownRelease[] {
    return shownReleases(view, this.visitor, this.now, asked);
  }

  denialOf(offer: VisibleItem) {
    return denialOf(offer, this.visitor.keyLookup, this.visitor.bundles, this.now);
  }

  refusalOf(offer: VisibleItem) {
    const code = this.denialOf(offer)?.refusal;
    return code ? { code, message: refusalSentences[code] } : null;
  }

  async category(category: Category) {
    const { alias, title, description, supported } = category;
    const url = this.visitor.isSignedIn || isCategoryShown(category) ? this.visitor.links.categoryPage(category) : null;
    return { alias, title, description, supported, url, ...(await this.custom("category", category.custom)) };
  }

  releaseSummary(category: Category, { release, offers }: Pick<ShownRelease, "release" | "offers">) {
    // An item with no environments, such as a manual, says nothing of what the release needs.
    const needs = [
      ...new Set(offers.filter(({ item }) => item.environments.length > 0).map((offer) => offer.requirements)),
    ];
    const [lowestPhp] = needs.map(({ phpMinimum }) => phpMinimum ?? "0").sort(compareVersions);
    return {
      version: release.version,
      maturity: release.maturity,
      releasedAt: release.releasedAt,
      securityLevel: release.securityLevel,
      url: this.visitor.links.releasePage(category, release),
      joomla: uniteRanges(needs.flatMap(joomlaRangesOf)).map(describeRange).join(", ") || null,
      phpMinimum: lowestPhp === "0" ? null : (lowestPhp ?? null),
    };
  }

  async release(category: Category, shown: ShownRelease) {
    const { notes, changelog, custom } = shown.release;
    const withValues = shown.offers.map((offer) => ({ offer, custom: offer.item.custom }));
    const { choices, others } = variantChoices(this.facts.fields, withValues);
    const items = (entries: { offer: VisibleItem }[]) =>
      Promise.all(entries.map(({ offer }) => this.itemWithValues(offer)));
    const editionsOf = ({ editions }: (typeof choices)[number]) =>
      Promise.all(editions.map(async (edition) => ({ name: edition.name, items: await items(edition.items) })));
    return {
      ...this.releaseSummary(category, shown),
      ...(await this.custom("release", custom)),
      notes: notes && fitNotes(notes),
      changelog: changelogKinds
        .map((kind) => ({ kind, entries: changelog.filter((entry) => entry.kind === kind).map((entry) => entry.text) }))
        .filter(({ entries }) => entries.length > 0),
      choices: await Promise.all(
        choices.map(async (choice) => ({ key: choice.key, label: choice.label, editions: await editionsOf(choice) })),
      ),
      items: await items(others),
    };
  }

  item(offer: VisibleItem) {
    const { category, release, item } = offer;
    return {
      title: item.title ?? item.filename,
      filename: item.filename,
      description: item.description,
      bytes: item.size,
      environments: item.environments.map((key) => this.environmentTitle(key)),
      checksums: Object.entries(checksumNames).flatMap(([field, name]) => {
        const value = item[field as keyof typeof checksumNames];
        return value ? [{ name, value }] : [];
      }),
      accessLevels: levelsToPass(category, release, item).map((level) => this.levelTitle(level)),
      downloadUrl: this.visitor.links.item(category, release, item),
      refusal: this.refusalOf(offer),
      accessUrl: this.accessUrl(offer),
    };
  }

  /** Where the vendor sells or renews access to an item. */
  accessUrl(offer: VisibleItem): string | null {
    return noAccessUrlOf(offer) ?? this.facts.settings.renewalUrl;
  }

  levelTitle(alias: string): string {
    return this.facts.levelTitles.get(alias) ?? alias;
  }

  /** A record's public values. One that points at an item is shown only to visitors who may see that item. */
  async custom(kind: CustomisableKind, custom: CustomValues) {
    const shown = shownValues(this.facts.fields, kind, custom);
    const freeDownloads = [];
    for (const { key, label, item } of shown) {
      const offer = item && (await this.read(item.category))?.offerAt(item.version, item.filename);
      if (offer && isItemShownTo(offer, this.visitor, this.now))
        freeDownloads.push({ key, label, item: this.item(offer) });
    }
    return {
      values: shown.filter(({ item }) => !item).map(({ key, label, text, url }) => ({ key, label, text, url })),
      freeDownloads,
    };
  }

  private async itemWithValues(offer: VisibleItem) {
    return { ...this.item(offer), ...(await this.custom("item", offer.item.custom)) };
  }

  /** A pattern that the vendor gave no title is put into words. */
  private environmentTitle(key: string): string {
    const title = this.facts.environmentTitles.get(key) ?? defaultEnvironmentTitle(key);
    const ranges = title.startsWith("Joomla re:") ? joomlaRangesOf(requirementsOf([key])) : [];
    return ranges.length > 0 ? `Joomla ${ranges.map(describeRange).join(", ")}` : title;
  }
}
