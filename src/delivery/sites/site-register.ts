import { and, eq, lt } from "drizzle-orm";
import { entitlementStatusCondition } from "../../licensing/entitlement-status.js";
import { loadSites } from "../../licensing/site-claims.js";
import type { SitePlace, SiteUsage } from "../../licensing/site-places.js";
import { siteKind, type Site } from "../../licensing/sites.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { entitlements } from "../../platform/db/tables/access.js";
import { updateStreams } from "../../platform/db/tables/catalogue.js";
import { sites, siteStreams } from "../../platform/db/tables/sites.js";
import type { Condition } from "../../platform/records/conditions.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { FieldOf } from "../../platform/records/record-kind.js";
import type { Page, PageRequest, ReadDependencies } from "../../platform/records/record-reader.js";
import { RecordService } from "../../platform/records/record-service.js";
import type { Result } from "../../platform/records/result.js";
import { DAY_MS } from "../../runtime/clock.js";
import { groupBy } from "../../runtime/group-by.js";
import type { TrafficWriter } from "./site-traffic.js";
import type { SiteLimits } from "./site-limits.js";

const SILENT_DAYS = 365;

interface Installation {
  /** The alias. */
  stream: string;
  name: string;
  version: string | null;
  lastSeenAt: Date;
}

/** How a customer's sites stand under the entitlements that are active. */
interface Standing {
  limits: (SiteUsage & { accessLevel: string })[];
  places: Map<number, SitePlace>;
}

/** The sites that downloads have made known. Its lists include what this node has not yet written. */
export class SiteRegister extends RecordService<Site> {
  constructor(
    dependencies: ReadDependencies,
    private readonly recorder: TrafficWriter,
    private readonly limits: Pick<SiteLimits, "placesOf">,
  ) {
    super(dependencies, siteKind);
  }

  override async page(actor: Actor, request: PageRequest<Site>, within?: Condition): Promise<Page<Site>> {
    await this.catchUp(actor);
    return super.page(actor, request, within);
  }

  override async pagesBy(actor: Actor, field: FieldOf<Site>, ids: readonly number[], request: PageRequest<Site>) {
    await this.catchUp(actor);
    return super.pagesBy(actor, field, ids, request);
  }

  async allOf(actor: Actor, customerId: number): Promise<Site[]> {
    await this.catchUp(actor);
    return this.allBy(actor, "customerId", [customerId]);
  }

  /** Frees the site's place. Its next download makes it known again, if there is room then. */
  override async delete(actor: Actor, id: string | number): Promise<Result<Site>> {
    authorize(actor, siteKind.write);
    await this.recorder.flush();
    return super.delete(actor, id);
  }

  /** In the order of the customers. */
  async standingsOf(actor: Actor, customerIds: readonly number[]): Promise<Standing[]> {
    authorize(actor, siteKind.read);
    const { db, clock } = this.store;
    const isActive = entitlementStatusCondition("active", new Date(clock()));
    const active = await db
      .select()
      .from(entitlements)
      .where(and(isAnyOf(entitlements.customerId, customerIds), isActive))
      .orderBy(entitlements.accessLevel);
    const [held, known] = [groupBy(active, ({ customerId }) => customerId), await loadSites(db, customerIds)];
    const standingOf = async (customerId: number): Promise<Standing> => {
      const own = held.get(customerId) ?? [];
      const places = await this.limits.placesOf(customerId, own);
      const levels = new Set(own.map(({ accessLevel }) => accessLevel));
      return {
        limits: [...levels].map((accessLevel) => ({ accessLevel, ...places.usage(accessLevel) })),
        places: new Map(known.get(customerId)?.map((site) => [site.id, places.placeOf(site)])),
      };
    };
    const standings = new Map([...new Set(customerIds)].map((id) => [id, standingOf(id)]));
    return Promise.all(customerIds.flatMap((id) => standings.get(id) ?? []));
  }

  /** What each of the sites runs, in their order. */
  async installationsOf(actor: Actor, siteIds: readonly number[]): Promise<Installation[][]> {
    authorize(actor, siteKind.read);
    const { siteId, version, lastSeenAt } = siteStreams;
    const rows = await this.store.db
      .select({ siteId, stream: updateStreams.alias, name: updateStreams.name, version, lastSeenAt })
      .from(siteStreams)
      .innerJoin(updateStreams, eq(updateStreams.id, siteStreams.streamId))
      .where(isAnyOf(siteId, siteIds))
      .orderBy(updateStreams.alias);
    const bySite = groupBy(rows, (row) => row.siteId);
    return siteIds.map((id) => bySite.get(id) ?? []);
  }

  async forgetSilent(): Promise<void> {
    await this.recorder.flush();
    const before = new Date(this.store.clock() - SILENT_DAYS * DAY_MS);
    await this.store.transactions.run(["traffic"], async (tx) => {
      await tx.delete(sites).where(lt(sites.lastSeenAt, before));
      await tx.delete(siteStreams).where(lt(siteStreams.lastSeenAt, before));
    });
  }

  private async catchUp(actor: Actor): Promise<void> {
    authorize(actor, siteKind.read);
    await this.recorder.flushUnlessHeldUp();
  }
}
