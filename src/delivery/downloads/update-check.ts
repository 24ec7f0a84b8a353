import { and, desc, eq, gt } from "drizzle-orm";
import { z } from "zod";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import { readSiteHost } from "../../licensing/site-host.js";
import type { Release, UpdateStream } from "../../catalogue/rows.js";
import { isInStream } from "../../catalogue/stream-membership.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { selectInSlices } from "../../platform/db/select-in-slices.js";
import { items, releases } from "../../platform/db/tables/catalogue.js";
import type { RecordReader } from "../../platform/records/record-reader.js";
import { badQuery, Refusal } from "../../platform/records/result.js";
import type { VisibleItem, StreamView } from "../read-model/category-view.js";
import type { Links } from "../links.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import { databasePlatforms } from "../../joomla/environment-key.js";
import { readPackedVersion } from "../../joomla/version-ranges.js";
import { compareVersions, maturities, versionKey, type Maturity } from "../../joomla/version.js";
import { ifPresent } from "../../platform/records/conditions.js";
import { requiredText } from "../../platform/records/field-schemas.js";
import type { Actor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { validate } from "../../platform/records/validate.js";
import { groupBy } from "../../runtime/group-by.js";
import { filterInSlices } from "../../runtime/map-in-slices.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import { denialOf, refusalSentences, type Denial } from "./decision.js";
import { chooseOffers, type Choice } from "../offers/choice.js";
import { withAccess } from "../offers/key-access.js";
import { latestOffer, type Site } from "../offers/offers.js";
import { readSite } from "../offers/site-query.js";
import type { SiteLimits } from "../sites/site-limits.js";
import { explainSkip, hiddenReason, type Skip } from "./skip-reasons.js";

const packedVersion = z.string().transform(readPackedVersion).pipe(z.number("must be a version, such as 5.2.1"));

const schema = z.object({
  stream: z.string(),
  joomla: packedVersion,
  php: packedVersion.nullish(),
  installed: requiredText(64).nullish(),
  minMaturity: z
    .enum(maturities)
    .nullish()
    .transform((maturity) => maturity ?? "stable"),
  database: z
    .string()
    .transform((text) => text.toLowerCase().split("/"))
    .pipe(z.tuple([z.enum(databasePlatforms), packedVersion], "must look like mariadb/10.6"))
    .nullish(),
  site: z
    .string()
    .refine((text) => readSiteHost(text) !== null, "must be a host, such as example.com")
    .nullish(),
  dlid: z.string().nullish(),
});

export interface UpdateCheck {
  offered: { version: string; maturity: Maturity; filename: string; downloadUrl: string } | null;
  skipped: (Skip & { version: string })[];
  download: (Partial<Denial> & { allowed: boolean; message: string }) | null;
}

interface Dependencies {
  store: RecordStore;
  updateStreams: RecordReader<UpdateStream>;
  liveCatalogue: LiveCatalogue;
  grants: KeyAccessCache;
  siteLimits: SiteLimits;
  links: Links;
  storage: FileStorage;
}

const MAX_SKIPPED = 500;

/** Says what Joomla will offer one site, from the model that the feed is rendered from. It logs and counts nothing. */
export class UpdateChecker {
  constructor(private readonly dependencies: Dependencies) {}

  async check(actor: Actor, input: object): Promise<UpdateCheck> {
    const { updateStreams, liveCatalogue, grants, store, links } = this.dependencies;
    const request = validate(schema, input);
    if (!request.ok) throw new Refusal(request);
    const { stream: alias, installed, site: host, dlid, ...platform } = request.value;
    const stream = await updateStreams.findByAlias(actor, alias);
    if (!stream) throw badQuery(`No update stream has the alias "${alias}".`);

    const view = await liveCatalogue.stream(stream.id);
    const said = { ...platform, ...readSite({ installed: installed ?? "", site: host ?? "", dlid: dlid ?? "" }) };
    const site = await withAccess(said, view ?? [], grants, store.clock());
    const choice = chooseOffers(view ?? { candidates: [], offers: [], required: [], hasAudience: false }, site);
    const best = latestOffer(choice.offers, site, "stable");
    const offer = best && (!installed || compareVersions(best.release.version, installed) > 0) ? best : null;
    return {
      offered: offer && {
        version: offer.release.version,
        maturity: offer.release.maturity,
        filename: offer.item.filename,
        downloadUrl: links.item(offer.category, offer.release, offer.item),
      },
      skipped: await this.explainNewer(stream, view, site, choice, offer?.release.version ?? installed),
      download: offer && (await this.tryDownload(offer, site)),
    };
  }

  /** The read model holds only published releases, so this reads the database to explain drafts and yanks too. */
  private async explainNewer(
    stream: UpdateStream,
    view: StreamView | undefined,
    site: Site,
    choice: Choice,
    version: string | null | undefined,
  ) {
    const { db, clock } = this.dependencies.store;
    const isNewer = ifPresent(version, (floor) => gt(releases.versionKey, versionKey(floor)));
    const newer = await db
      .select()
      .from(releases)
      .where(and(eq(releases.categoryId, stream.categoryId), isNewer))
      .orderBy(desc(releases.versionKey))
      .limit(MAX_SKIPPED);
    const releaseIds = newer.map((release) => release.id);
    const theirItems = await selectInSlices(db, db.select().from(items).where(isAnyOf(items.releaseId, releaseIds)));
    const inStream = groupBy(
      await filterInSlices(theirItems, (item) => isInStream(item, stream)),
      (item) => item.releaseId,
    );
    const offers = groupBy(view?.candidates ?? [], (offer) => offer.release.id);
    const explain = (release: Release): Skip => {
      // Of several items, one that is at least for this Joomla version gives the most useful reason.
      const skips = (offers.get(release.id) ?? []).flatMap((offer) => explainSkip(offer, site, choice) ?? []);
      const nearest = skips.find(({ reason }) => reason !== "JOOMLA_VERSION") ?? skips[0];
      return nearest ?? hiddenReason(release, inStream.get(release.id) ?? [], view, clock());
    };
    const skipped = newer.map((release) => ({ version: release.version, ...explain(release) }));
    // The stepping stone is among them only when the site can't have it, which is why all above it is out of reach.
    const blocked = skipped.find((skip) => skip.version === choice.step?.upTo.version);
    for (const skip of blocked ? skipped : [])
      if (skip.reason === "REQUIRED_RELEASE") skip.message += ` It can't have ${blocked?.version}: ${blocked?.message}`;
    return skipped;
  }

  private async tryDownload(offer: VisibleItem, { dlid, host }: Site): Promise<UpdateCheck["download"]> {
    const { grants, siteLimits, store, storage } = this.dependencies;
    const keyLookup = await grants.ofKey(dlid);
    const ofKey = denialOf(offer, keyLookup, await grants.bundles(), store.clock());
    const ofSite = !ofKey && typeof keyLookup !== "string" ? await siteLimits.check(keyLookup, offer, host) : undefined;
    const [denial, usage] = [ofKey ?? ofSite?.denial, ofSite?.usage];
    const places = usage?.maxSites ? ` Sites that have a place: ${usage.sitesUsed} of ${usage.maxSites}.` : "";
    const { url, sha256 } = offer.item;
    if (!denial && url === null && (await storage.sizeOf(sha256 ?? "")) === undefined) {
      return {
        allowed: false,
        message: "The download will fail: its file is missing from storage. Run slipway doctor.",
      };
    }
    if (!denial) return { allowed: true, ...usage, message: `The download will be allowed.${places}` };
    const where = `The ${denial.guard}'s access level "${denial.accessLevel}" refuses it.`;
    return { allowed: false, ...denial, message: `${refusalSentences[denial.reason]} ${where}${places}` };
  }
}
