import type { DownloadId } from "../../../licensing/download-ids.js";
import { entitlementStatus, type EntitlementStatus } from "../../../licensing/entitlement-status.js";
import { isFree } from "../../../catalogue/rules/free-file.js";
import { normaliseKey } from "../../../licensing/download-key.js";
import { customerInputs } from "../../../customisation/fields/customer-inputs.js";
import type { CustomValues } from "../../../platform/records/custom-values.js";
import { DAY_MS } from "../../../runtime/clock.js";
import type { Page } from "../catalogue-pages.js";
import { naturalOrder } from "../page-renderer.js";
import { pageOrLast, queryString } from "../paging.js";
import type { Presenter } from "../presenter.js";
import { latestOf } from "../visibility.js";
import type { Account } from "./account.js";
import { changedFields } from "./form-changes.js";
import { wordErrors, type RefusedForm } from "./form-errors.js";
import type { Query } from "../../offers/site-query.js";

const ADD_ONS_PER_PAGE = 25;
const ENDING_SOON_MS = 30 * DAY_MS;
const statusOrder: EntitlementStatus[] = ["active", "pending", "expired", "revoked"];

const endOf = ({ expiresAt }: { expiresAt: Date | null }) => expiresAt?.getTime() ?? Infinity;

/** The pages of one signed-in customer. None is cached. */
export class AccountPages {
  private readonly url: string;
  /** The search and the page of the list of add-on IDs, which the links keep so that the customer keeps their place. */
  private readonly place: string;

  constructor(
    private readonly account: Account,
    private readonly presenter: Presenter,
    private readonly query: Query,
  ) {
    this.url = presenter.links.accountPath;
    this.place = queryString({ search: query.search, page: query.page });
  }

  async overview(refused?: RefusedForm): Promise<Page> {
    const { custom } = this.account.customer;
    const keys = await this.account.downloadIds();
    const primary = keys.find((key) => key.primary);
    const data = {
      entitlements: await this.entitlements(),
      downloads: await this.downloads(),
      sites: await this.account.sites.summary(this.presenter),
      primary: primary && this.key(primary),
      addOns: this.addOns(keys.filter((key) => !key.primary)),
      details: {
        inputs: this.customInputs("customer", custom, refused),
        ...(await this.presenter.custom("customer", custom)),
      },
      errors: this.errorsOf(refused),
    };
    return { template: "account/overview", data };
  }

  /** With no key, the form for a new add-on ID. */
  async downloadId(key: DownloadId | undefined, refused?: RefusedForm): Promise<Page> {
    const limits = await this.account.limits(key);
    const data = {
      downloadId: key && { ...this.key(key), ...(await this.presenter.custom("downloadId", key.custom)) },
      form: {
        label: this.inputOf("label", key?.label, refused),
        accessLevel: {
          ...this.inputOf("accessLevel", key?.accessLevel, refused),
          options: limits.map((value) => ({ value, text: this.presenter.levelTitle(value) })),
        },
        inputs: this.customInputs("downloadId", key?.custom ?? {}, refused),
      },
      place: this.place,
      listUrl: key?.primary ? this.url : `${this.url}${this.place}#add-ons`,
      errors: this.errorsOf(refused),
    };
    return { template: key ? "account/download-id" : "account/new-download-id", data };
  }

  private async entitlements() {
    const { now, visitor } = this.presenter;
    const all = await this.account.entitlements();
    const presented = all.map((entitlement) => {
      const { accessLevel, startsAt, expiresAt, keepsPastReleases } = entitlement;
      const status = entitlementStatus(entitlement, now);
      const end = endOf(entitlement);
      const isRenewed = all.some(
        (other) => visitor.bundles.get(other.accessLevel)?.has(accessLevel) && !other.revokedAt && endOf(other) > end,
      );
      const needsRenewal = status !== "revoked" && !isRenewed && end - now < ENDING_SOON_MS;
      return {
        title: this.presenter.levelTitle(accessLevel),
        status,
        startsAt,
        expiresAt,
        needsRenewal,
        keepsPastReleases,
      };
    });
    return presented.sort((a, b) => statusOrder.indexOf(a.status) - statusOrder.indexOf(b.status));
  }

  /** For each category, the latest release with a paid file that the customer may download, and a higher closed one that they test. */
  private async downloads() {
    const { presenter } = this;
    const views = await Promise.all(presenter.facts.categories.map(({ id }) => presenter.read(id)));
    return views.flatMap((view) => {
      if (!view) return [];
      const { category } = view;
      const allowed = presenter
        .releasesOf(view)
        .map((shown) => ({ ...shown, offers: shown.offers.filter((offer) => !presenter.denialOf(offer)) }));
      const latest = latestOf(allowed.filter(({ offers }) => !offers.every(isFree)));
      const highest = allowed.find(({ offers }) => offers.length > 0);
      const closed = highest?.release.audience ? highest : undefined;
      return [...new Set([latest, closed])]
        .filter((shown) => shown !== undefined)
        .map((shown) => ({
          title: category.title,
          url: presenter.links.categoryPage(category),
          release: presenter.releaseSummary(category, shown),
          items: shown.offers.map((offer) => presenter.item(offer)),
        }));
    });
  }

  private addOns(keys: DownloadId[]) {
    const search = this.query.search?.trim() ?? "";
    const [words, pasted] = [search.toLowerCase(), normaliseKey(search)];
    const matching = keys
      .map((key) => this.key(key))
      .filter(
        ({ key, label, texts }) =>
          (pasted !== "" && key.includes(pasted)) ||
          [label ?? "", ...texts].some((text) => text.toLowerCase().includes(words)),
      )
      .sort((a, b) => naturalOrder.compare(a.label ?? "", b.label ?? ""));
    const page = pageOrLast(matching, ADD_ONS_PER_PAGE, this.query.page, this.url, { search });
    return { count: keys.length, search, place: this.place, ...page };
  }

  private key(downloadId: DownloadId) {
    const { id, key, label, primary, enabled, accessLevel, createdAt, lastUsedAt, custom } = downloadId;
    const disabledByVendor = !enabled && !downloadId.customerMayEnable;
    const limit = accessLevel && this.presenter.levelTitle(accessLevel);
    const texts = this.customInputs("downloadId", custom).flatMap(({ value }) => value || []);
    const url = `${this.url}/download-ids/${id}`;
    return { url, key, label, primary, enabled, disabledByVendor, limit, createdAt, lastUsedAt, texts };
  }

  private customInputs(kind: "customer" | "downloadId", custom: CustomValues, refused?: RefusedForm) {
    return customerInputs(this.presenter.facts.fields, kind, custom).map((input) => ({
      ...input,
      ...this.inputOf(input.name, input.value, refused),
    }));
  }

  private inputOf(name: string, stored: string | null | undefined, refused?: RefusedForm) {
    const error = this.errorsOf(refused).find((error) => error.name === name)?.message ?? null;
    const typed = refused && changedFields(refused.form)[name];
    return { name, value: typed ?? stored ?? "", stored: stored ?? "", error };
  }

  private errorsOf(refused?: RefusedForm) {
    return refused ? wordErrors(this.presenter, refused) : [];
  }
}
