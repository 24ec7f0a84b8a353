import { eq } from "drizzle-orm";
import { z } from "zod";
import { findCustomer, type CustomerReference } from "../../licensing/customer-reference.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import { items } from "../../platform/db/tables/catalogue.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { latestOffers } from "../offers/choice.js";
import { existsFor, type KeyAccess } from "../offers/offers.js";
import type { Links } from "../links.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import { id } from "../../platform/records/field-schemas.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import { failure, success, type Result } from "../../platform/records/result.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { validate } from "../../platform/records/validate.js";
import { chooseDownload, denialOf } from "./decision.js";
import type { LinkSigner } from "./link-signer.js";

export const DEFAULT_LINK_SECONDS = 600;
export const MAX_LINK_SECONDS = 86_400;

const schema = z.object({
  itemId: id.nullish(),
  stream: z.string().nullish(),
  expiresInSeconds: z.int().min(1).max(MAX_LINK_SECONDS).nullish(),
});

interface Dependencies {
  store: RecordStore;
  grants: KeyAccessCache;
  liveCatalogue: LiveCatalogue;
  linkSigner: LinkSigner;
  links: Links;
}

/** Short-lived links for a shop's own download buttons. The customer's access is checked again when one is used. */
export class DownloadLinks {
  constructor(private readonly dependencies: Dependencies) {}

  async create(actor: Actor, input: CustomerReference): Promise<Result<{ url: string; expiresAt: Date }>> {
    authorize(actor, "manageCustomers");
    const { store, grants } = this.dependencies;
    const request = validate(schema, input);
    if (!request.ok) return request;
    const { itemId, stream, expiresInSeconds } = request.value;
    if ((typeof itemId === "number") === (typeof stream === "string"))
      return failure("REQUIRED", "itemId", "Give either itemId or stream.");
    const customer = await findCustomer(store.db, input);
    if (!customer.ok) return customer;

    const field = typeof stream === "string" ? "stream" : "itemId";
    const [keyLookup, bundles] = await Promise.all([grants.ofCustomer(customer.value.id), grants.bundles()]);
    const [latest, ...older] = await this.candidates({ keyLookup, bundles, now: store.clock() }, itemId, stream);
    if (!latest) return failure("NOT_FOUND", field, `No published item goes by this ${field}.`);
    authorize(actor, "manageCustomers", latest.category.id);

    const { offer, denial } = chooseDownload(latest, older, (each) =>
      denialOf(each, keyLookup, bundles, store.clock()),
    );
    if (!denial) return success(this.sign(customer.value.id, offer, expiresInSeconds ?? DEFAULT_LINK_SECONDS));
    const reason = `The ${denial.guard}'s access level "${denial.accessLevel}" refuses this customer: ${denial.refusal}.`;
    return failure("ACCESS_REFUSED", field, reason);
  }

  /** It checks nothing, so the caller must have established who the customer is. */
  sign(customerId: number, { category, release, item }: VisibleItem, seconds = DEFAULT_LINK_SECONDS) {
    const { store, linkSigner, links } = this.dependencies;
    const expiresAt = new Date((Math.ceil(store.clock() / 1000) + seconds) * 1000);
    return {
      url: `${links.item(category, release, item)}?link=${linkSigner.sign(customerId, item.id, expiresAt)}`,
      expiresAt,
    };
  }

  private async candidates(access: KeyAccess, itemId?: number | null, stream?: string | null): Promise<VisibleItem[]> {
    const { store, liveCatalogue } = this.dependencies;
    if (typeof itemId !== "number") {
      const view = await liveCatalogue.stream(stream ?? "");
      return view ? [...latestOffers(view, { access }, "stableElseAny")] : [];
    }
    const [item] = await store.db.select({ categoryId: items.categoryId }).from(items).where(eq(items.id, itemId));
    const offer = item && (await liveCatalogue.category(item.categoryId))?.offerWithId(itemId);
    return offer && existsFor(offer.release, access) ? [offer] : [];
  }
}
