import type { Customer } from "../../../licensing/customers.js";
import type { DownloadId, DownloadIds } from "../../../licensing/download-ids.js";
import type { Entitlement, Entitlements } from "../../../licensing/entitlements.js";
import type { KeyAccessCache } from "../../../licensing/key-access-cache.js";
import { isBuiltIn } from "../../../licensing/level-references.js";
import type { RecordService } from "../../../platform/records/record-service.js";
import type { DownloadLinks } from "../../downloads/download-links.js";
import { existsFor } from "../../offers/offers.js";
import type { RecordStore } from "../../../platform/records/record-store.js";
import type { LiveCatalogue } from "../../read-model/live-catalogue.js";
import type { CustomFields } from "../../../customisation/fields/custom-fields.js";
import { customerInputs, customerValues } from "../../../customisation/fields/customer-inputs.js";
import { customerActor, type Actor } from "../../../platform/records/permissions.js";
import { failure, success, type Result } from "../../../platform/records/result.js";
import type { CustomValues } from "../../../platform/records/custom-values.js";
import type { SiteRegister } from "../../sites/site-register.js";
import { AccountSites } from "./account-sites.js";
import { changedFields, conflictsOf, type Form } from "./form-changes.js";

export interface AccountDependencies {
  store: Pick<RecordStore, "clock">;
  customers: RecordService<Customer>;
  entitlements: Entitlements;
  siteRegister: SiteRegister;
  downloadIds: DownloadIds;
  downloadLinks: DownloadLinks;
  grants: KeyAccessCache;
  liveCatalogue: LiveCatalogue;
  customFields: CustomFields;
}

const notForPrimary = () =>
  failure("INVALID_STATE", "primary", "The primary Download ID can't be disabled or deleted.");

/** All that one signed-in customer may read and do. A method that takes a Download ID needs one that `downloadId` found. */
export class Account {
  readonly sites: AccountSites;
  private readonly actor: Actor;

  constructor(
    private readonly dependencies: AccountDependencies,
    readonly customer: Customer,
  ) {
    this.actor = customerActor(customer.id);
    this.sites = new AccountSites(dependencies.siteRegister, customer.id);
  }

  entitlements(): Promise<Entitlement[]> {
    return this.dependencies.entitlements.allBy(this.actor, "customerId", [this.customer.id]);
  }

  /** It leaves out keys that were replaced by regenerating, which stay on record only for the vendor. */
  async downloadIds(): Promise<DownloadId[]> {
    return (await this.dependencies.downloadIds.allBy(this.actor, "customerId", [this.customer.id])).filter(
      (key) => !key.replacedAt,
    );
  }

  /** Another customer's Download ID is not found, just like one that doesn't exist. */
  async downloadId(id: string): Promise<DownloadId | undefined> {
    const key = await this.dependencies.downloadIds.get(this.actor, id);
    return key?.customerId === this.customer.id && !key.replacedAt ? key : undefined;
  }

  /** The key that stands in the place of one that was regenerated, perhaps more than once. */
  async successorOf(id: string): Promise<DownloadId | undefined> {
    const keys = await this.dependencies.downloadIds.allBy(this.actor, "customerId", [this.customer.id]);
    keys.sort((a, b) => a.id - b.id);
    let key = keys.find((each) => String(each.id) === id && each.replacedAt);
    while (key?.replacedAt) {
      const old = key;
      // The new key is made in the write that marks the old one.
      const made = keys.filter((each) => each.id > old.id && each.createdAt.getTime() === old.replacedAt?.getTime());
      key = made.find(({ label }) => label === old.label) ?? made[0];
    }
    return key;
  }

  async access() {
    const { grants } = this.dependencies;
    const [keyLookup, bundles] = await Promise.all([grants.ofCustomer(this.customer.id), grants.bundles()]);
    return { keyLookup, bundles };
  }

  /** The levels to which an add-on ID may be limited: those that the customer holds or held, and what they include. */
  async limits(key?: DownloadId): Promise<string[]> {
    const { keyLookup, bundles } = await this.access();
    const held =
      typeof keyLookup === "string"
        ? []
        : keyLookup.entitlements.flatMap(({ accessLevel }) => [...(bundles.get(accessLevel) ?? [])]);
    return [...new Set([...held.filter((level) => !isBuiltIn(level)), ...(key?.accessLevel ? [key.accessLevel] : [])])];
  }

  async add(form: Form): Promise<Result<DownloadId>> {
    const input = await this.readForm(form);
    return input.ok
      ? this.dependencies.downloadIds.create(this.actor, { ...input.value, customerId: this.customer.id })
      : input;
  }

  async edit(key: DownloadId, form: Form): Promise<Result<DownloadId>> {
    const input = await this.readForm(form, key);
    return input.ok ? this.dependencies.downloadIds.update(this.actor, key.id, input.value) : input;
  }

  async setEnabled(key: DownloadId, enabled: boolean): Promise<Result<DownloadId>> {
    return key.primary && !enabled
      ? notForPrimary()
      : this.dependencies.downloadIds.update(this.actor, key.id, { enabled });
  }

  regenerate(key: DownloadId): Promise<Result<DownloadId>> {
    return this.dependencies.downloadIds.regenerate(this.actor, key.id);
  }

  async delete(key: DownloadId): Promise<Result<DownloadId>> {
    return key.primary ? notForPrimary() : this.dependencies.downloadIds.delete(this.actor, key.id);
  }

  async editDetails(form: Form): Promise<Result<Customer>> {
    const changes = await this.readChanges(form, "customer", this.customer.custom);
    if (!changes.ok) return changes;
    return this.dependencies.customers.update(this.actor, this.customer.id, { custom: changes.value.custom });
  }

  /** A short-lived link to an item. The download route decides whether it opens, and logs it. */
  async downloadUrl(category: string, version: string, filename: string): Promise<string | undefined> {
    const { liveCatalogue, downloadLinks, store } = this.dependencies;
    const offer = (await liveCatalogue.category(category))?.offerAt(version, filename);
    const exists = offer && existsFor(offer.release, { ...(await this.access()), now: store.clock() });
    return exists ? downloadLinks.sign(this.customer.id, offer).url : undefined;
  }

  /** Takes only the fields that are a customer's to set. */
  private async readForm(form: Form, key?: DownloadId): Promise<Result<object>> {
    const stored: Form = key ? { label: key.label ?? "", accessLevel: key.accessLevel ?? "" } : {};
    const changes = await this.readChanges(form, "downloadId", key?.custom, stored);
    if (!changes.ok) return changes;
    const { custom, changed } = changes.value;
    if (key?.primary) return success({ custom });
    const { label, accessLevel } = changed;
    if (!form.label?.trim()) return failure("REQUIRED", "label", "An add-on ID needs a label.");
    if (accessLevel && !(await this.limits(key)).includes(accessLevel))
      return failure("INVALID", "accessLevel", "The customer has no subscription to this level.");
    return success({ label, accessLevel, custom });
  }

  /** What a form changes in a record, or all of it for a new one, which has no `custom` yet. */
  private async readChanges(form: Form, kind: "customer" | "downloadId", custom?: CustomValues, stored: Form = {}) {
    const fields = await this.dependencies.customFields.current();
    const changed = custom ? changedFields(form) : form;
    const texts = custom ? customerInputs(fields, kind, custom).map(({ name, value }) => [name, value] as const) : [];
    const errors = conflictsOf(changed, { ...stored, ...Object.fromEntries(texts) });
    if (errors.length > 0) return { ok: false as const, errors };
    return success({ changed, custom: customerValues(fields, kind, changed) });
  }
}
