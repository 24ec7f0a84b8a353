import { domainToUnicode } from "node:url";
import type { SitePlace } from "../../../licensing/site-places.js";
import { customerActor, type Actor } from "../../../platform/records/permissions.js";
import type { SiteRegister } from "../../sites/site-register.js";
import { naturalOrder } from "../page-renderer.js";
import { pageOrLast, queryString } from "../paging.js";
import type { Presenter } from "../presenter.js";
import type { Query } from "../../offers/site-query.js";

const SITES_ON_OVERVIEW = 10;
const SITES_PER_PAGE = 50;
const placeOrder: SitePlace[] = ["over-limit", "taken", "staging", "none"];

/** The sites of one signed-in customer. */
export class AccountSites {
  private readonly actor: Actor;

  constructor(
    private readonly register: SiteRegister,
    private readonly customerId: number,
  ) {
    this.actor = customerActor(customerId);
  }

  /** For the account's first page. */
  async summary(presenter: Presenter) {
    const { all, ...facts } = await this.read(presenter);
    return { ...facts, ...(await this.withInstallations(all.slice(0, SITES_ON_OVERVIEW))) };
  }

  async page(presenter: Presenter, query: Query) {
    const { all, ...facts } = await this.read(presenter);
    const search = query.search?.trim() ?? "";
    const matching = all.filter(({ name }) => name.includes(search.toLowerCase()));
    const page = pageOrLast(matching, SITES_PER_PAGE, query.page, facts.url, { search });
    const place = queryString({ from: "list", search, page: query.page });
    const sites = {
      ...facts,
      search,
      place,
      paging: page?.paging,
      ...(await this.withInstallations(page?.entries ?? [])),
    };
    return { template: "account/sites", data: { sites } };
  }

  /** Another customer's site is left alone, just like one that is gone. */
  async remove(id: string): Promise<void> {
    const site = await this.register.get(this.actor, id);
    if (site?.customerId === this.customerId) await this.register.delete(this.actor, site.id);
  }

  private async read(presenter: Presenter) {
    const { register, actor, customerId } = this;
    const url = `${presenter.links.accountPath}/sites`;
    const sites = await register.allOf(actor, customerId);
    const [standing] = await register.standingsOf(actor, [customerId]);
    const all = sites
      .map(({ id, host, lastSeenAt, joomla }) => {
        const place = standing?.places.get(id) ?? "none";
        return { id, url: `${url}/${id}`, name: domainToUnicode(host) || host, place, lastSeenAt, joomla };
      })
      .sort(
        (a, b) => placeOrder.indexOf(a.place) - placeOrder.indexOf(b.place) || naturalOrder.compare(a.name, b.name),
      );
    const limits = (standing?.limits ?? []).flatMap(({ accessLevel, sitesUsed, maxSites }) =>
      maxSites === null ? [] : { title: presenter.levelTitle(accessLevel), sitesUsed, maxSites },
    );
    return { all, url, count: all.length, limits };
  }

  private async withInstallations<Shown extends { id: number }>(sites: Shown[]) {
    const installations = await this.register.installationsOf(
      this.actor,
      sites.map(({ id }) => id),
    );
    return { entries: sites.map((site, index) => ({ ...site, installations: installations[index] })) };
  }
}
