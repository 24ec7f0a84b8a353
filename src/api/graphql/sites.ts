import { domainToUnicode } from "node:url";
import { Args, Ctx, FieldResolver, ID, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import type { Customer } from "../../licensing/customers.js";
import type { SitePlace } from "../../licensing/site-places.js";
import { siteKind, type Site } from "../../licensing/sites.js";
import type { PageRequest } from "../../platform/records/record-reader.js";
import { accessLevelField } from "./access-levels.js";
import { customerApi, CustomerType } from "./customers.js";
import { downloadIdApi } from "./download-ids.js";
import { filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField, objectType } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { IdOf, recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime, SafeInt } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

const SitePlaceEnum = enumOf<SitePlace>("SitePlace", "How a site stands under its customer's active entitlements.", {
  taken: "It has a place.",
  staging: "It is a local or staging site, which needs no place.",
  "over-limit": "Older sites have all the places, so it is refused.",
  none: "It has downloaded nothing that an active entitlement opens, so it has no place.",
});

@ObjectType("Site", {
  implements: NodeType,
  description:
    "A host that has downloaded with a customer's key. A host is the site's own word, and nothing proves it.",
})
class SiteType extends NodeType {
  @NonNullField(() => String, "In lower case and ASCII, with no `www.`, port or path.")
  host!: string;

  @NonNullField(() => DateTime, "Its first download.")
  firstSeenAt!: Date;

  @NonNullField(() => DateTime, "Its last download or update check, to within an hour. After a year it is forgotten.")
  lastSeenAt!: Date;

  @NullableField(() => String, "Its Joomla version, major and minor.")
  joomla!: string | null;
}

const Installation = objectType("Installation", "One of your extensions on a site.", {
  stream: NonNullField(() => String, "The alias of the update stream."),
  name: NonNullField(() => String, "The stream's name."),
  version: NullableField(() => String, "The version that the site said it has, or else the one that it downloaded."),
  lastSeenAt: NonNullField(() => DateTime, "When the site last asked for it."),
});

const SiteLimit = objectType("SiteLimit", "The places that a customer has for one access level.", {
  sitesUsed: NonNullField(() => Int, "How many are taken."),
  maxSites: NullableField(() => SafeInt, "How many there are, with those of bundles. Null for any number."),
});

const SiteFilter = filterType("SiteFilter", "Conditions on sites.", {
  search: [String, "Text in the host, the customer, the key's label, the Joomla version or what it runs."],
  host: [String, "Exactly this host, in any spelling, or a URL of it."],
  customerId: [ID, "Its customer's id."],
  downloadIdId: [ID, "The id of the Download ID that it last sent."],
  joomla: [String, "Its Joomla version, such as 5.3."],
});

const siteApi = recordApi({
  kind: siteKind,
  type: SiteType,
  list: {
    name: "sites",
    description: "Sites, oldest first.",
    filter: SiteFilter,
    orderBy: { host: "Its host.", firstSeenAt: "Its first download.", lastSeenAt: "When it was last heard from." },
  },
  reader: "siteRegister",
});

const SiteDeletePayload = payloadOf("SiteDeletePayload", "deletedId", () => ID, "The id that the site had.");

@Resolver(() => SiteType)
class SiteResolver extends uses("siteRegister") {
  @FieldResolver(() => String, {
    description: "The host as people write it, with an international name's own letters.",
  })
  name(@Root() { host }: Site) {
    return domainToUnicode(host) || host;
  }

  @FieldResolver(() => SitePlaceEnum, { description: "Whether it has a place." })
  async place(@Root() { id, customerId }: Site, @Ctx() { actor, load }: Context) {
    const { places } = await load.heavyBatch("standings", customerId, (ids) =>
      this.siteRegister.standingsOf(actor, ids),
    );
    return places.get(id) ?? "none";
  }

  @FieldResolver(() => [Installation], { description: "What it runs of yours." })
  installations(@Root() { id }: Site, @Ctx() { actor, load }: Context) {
    return load.batch("installations", id, (ids) => this.siteRegister.installationsOf(actor, ids));
  }

  @Mutation(() => SiteDeletePayload, {
    description:
      "Forgets a site, which frees its place at once. Its next download takes a place again, if one is free.",
  })
  async siteDelete(@IdOf("site") id: string, @Ctx() { actor }: Context) {
    const deleted = await this.siteRegister.delete(actor, id);
    return toPayload("deletedId", deleted.ok ? { ...deleted, value: id } : deleted);
  }
}

@Resolver(() => CustomerType)
class CustomerSitesResolver extends uses("siteRegister") {
  @FieldResolver(() => siteApi.Connection, { description: "Their sites, oldest first." })
  sites(@Root() { id }: Customer, @Args(() => siteApi.Arguments) request: PageRequest<Site>, @Ctx() context: Context) {
    const { actor, load } = context;
    const name = `site pages ${JSON.stringify(request)}`;
    return load.batch(name, id, (ids) => this.siteRegister.pagesBy(actor, "customerId", ids, request));
  }

  @FieldResolver(() => [SiteLimit], {
    description: "Their places, for each level that they have an active entitlement to.",
  })
  async siteLimits(@Root() { id }: Customer, @Ctx() { actor, load }: Context) {
    return (await load.heavyBatch("standings", id, (ids) => this.siteRegister.standingsOf(actor, ids))).limits;
  }
}

export const resolvers = [
  ...siteApi.resolvers,
  SiteResolver,
  CustomerSitesResolver,
  customerApi.asField(SiteType, { description: "Whose it is." }),
  downloadIdApi.asField(SiteType, {
    description: "The key that it last sent, where that is on record.",
    nullable: true,
  }),
  accessLevelField(SiteLimit, "The level."),
];
