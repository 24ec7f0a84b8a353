import { levelsToPass } from "../../catalogue/rules/free-file.js";
import type { Category } from "../../catalogue/rows.js";
import { denialOf, noAccessUrlOf, type Denial } from "../downloads/decision.js";
import type { CategoryView, VisibleItem } from "../read-model/category-view.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import { shownValues, variantChoices } from "../../customisation/fields/shown-values.js";
import { changelogKinds } from "../../joomla/changelog/changelog-section.js";
import { defaultEnvironmentTitle } from "../../joomla/environment-key.js";
import { joomlaRangesOf, requirementsOf } from "../../joomla/requirements.js";
import type { ShownFields } from "../../customisation/fields/custom-fields.js";
import type { VersionRange } from "../../joomla/version-ranges.js";
import type { CustomisableKind, CustomValues } from "../../platform/records/custom-values.js";
import { fitNotes } from "./fitted-notes.js";
import type { PageFacts } from "./page-renderer.js";
import { describeRange } from "./version-ranges.js";
import { isCategoryShown } from "../offers/offers.js";
import { isItemShownTo, latestOf, shownReleases, type ShownRelease, type Visitor } from "./visibility.js";
import { Links } from "../links.js";
import { localFields } from "./languages/local-fields.js";
import type { Translator } from "./languages/translator.js";
import { wordRefusal } from "./refusal-wording.js";
import { accessKindsOf, accessOf, needsOf, packagesAmong } from "./release-facts.js";

const checksumNames = { sha256: "SHA-256", sha384: "SHA-384", sha512: "SHA-512", sha1: "SHA-1", md5: "MD5" } as const;

/**
 * Turns records into what one page's templates are given. No record is passed on whole,
 * so not even a vendor's own template can print a link's real URL or a private value.
 */
export class Presenter {
  /** The date of the next scheduled release in any category that the page has read. */
  validUntil = Infinity;
  readonly fields: ShownFields;

  constructor(
    private readonly catalogue: LiveCatalogue,
    readonly facts: PageFacts,
    readonly links: Links,
    readonly visitor: Visitor,
    readonly translator: Translator,
    readonly now: number,
  ) {
    this.fields = localFields(facts.fields, translator);
  }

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
    const denial = this.denialOf(offer);
    return denial && this.wordRefusal(denial);
  }

  wordRefusal(denial: Denial) {
    return wordRefusal(denial, this.translator, (alias) => this.levelTitle(alias));
  }

  /** A release with only the packages that the visitor may download. Undefined if there is none. */
  availablePart(shown: ShownRelease): ShownRelease | undefined {
    const offers = packagesAmong(shown.allOffers).filter((offer) => !this.denialOf(offer));
    return offers.length > 0 ? { ...shown, offers, allOffers: offers } : undefined;
  }

  newestAvailable(releases: ShownRelease[]): ShownRelease | undefined {
    return latestOf(releases.flatMap((shown) => this.availablePart(shown) ?? []));
  }

  async category(category: Category) {
    const { alias, title, description, supported } = category;
    const url = this.visitor.isSignedIn || isCategoryShown(category) ? this.visitor.links.categoryPage(category) : null;
    return { alias, title, description, supported, url, ...(await this.custom("category", category.custom)) };
  }

  releaseSummary(category: Category, shown: ShownRelease) {
    const { release } = shown;
    const { joomla, phpMinimum } = needsOf(shown.offers);
    return {
      version: release.version,
      maturity: release.maturity,
      releasedAt: release.releasedAt,
      securityLevel: release.securityLevel,
      url: this.visitor.links.releasePage(category, release),
      joomla: this.versions(joomla),
      phpMinimum,
      access: accessKindsOf(shown.allOffers),
      isAvailable: this.availablePart(shown) !== undefined,
    };
  }

  async release(category: Category, shown: ShownRelease) {
    const { notes, changelog, custom } = shown.release;
    const withValues = shown.offers.map((offer) => ({ offer, custom: offer.item.custom }));
    const { choices, others } = variantChoices(this.fields, withValues);
    const items = (entries: { offer: VisibleItem }[]) =>
      Promise.all(entries.map(({ offer }) => this.itemWithValues(offer)));
    const editionsOf = ({ editions }: (typeof choices)[number]) => {
      // A customer is shown the edition that they paid for, and anyone else the first that they can have.
      const open = editions.filter((edition) => edition.items.some(({ offer }) => !this.denialOf(offer)));
      const isPaidFor = ({ offer }: { offer: VisibleItem }) => accessOf(offer) === "paid" && !this.denialOf(offer);
      const chosen = open.find((edition) => edition.items.some(isPaidFor)) ?? open[0] ?? editions[0];
      return Promise.all(
        editions.map(async (each) => ({ name: each.name, isChosen: each === chosen, items: await items(each.items) })),
      );
    };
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
      access: accessOf(offer),
      joomla: this.versions(needsOf([offer]).joomla),
      downloadUrl: this.downloadUrl(offer),
      refusal: this.refusalOf(offer),
      accessUrl: this.accessUrl(offer),
    };
  }

  /** A customer who is signed in downloads by way of their account, which signs a link for them. */
  downloadUrl({ category, release, item }: VisibleItem): string {
    const links = this.visitor.isSignedIn ? new Links(this.links.accountPath) : this.visitor.links;
    return links.item(category, release, item);
  }

  /** Null for none. */
  versions(ranges: readonly VersionRange[]): string | null {
    return ranges.map((range) => describeRange(range, this.translator)).join(", ") || null;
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
    const shown = shownValues(this.fields, kind, custom);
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
    return ranges.length > 0 ? `Joomla ${this.versions(ranges)}` : title;
  }
}
