import { Arg, Ctx, ID, InputType, Int, Mutation, ObjectType, Resolver } from "type-graphql";
import { DEFAULT_LINK_SECONDS, MAX_LINK_SECONDS } from "../../delivery/downloads/download-links.js";
import type { Download } from "../../delivery/downloads/download-log.js";
import type { CountedOutcome } from "../../delivery/downloads/tallies.js";
import type { FinerReason } from "../../platform/db/tables/downloads.js";
import { customerApi, NamesCustomer } from "./customers.js";
import { downloadIdApi } from "./download-ids.js";
import { filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Payload, spreadPayload } from "./kit/payloads.js";
import { recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime, Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

export const DownloadOutcome = enumOf<CountedOutcome>(
  "DownloadOutcome",
  "Whether a download was allowed, and if not, why.",
  {
    allowed: "It was allowed.",
    "missing-key": "It came with no Download ID.",
    "unknown-key": "Its Download ID is nobody's.",
    "disabled-key": "Its Download ID is disabled.",
    "blocked-customer": "Its customer is blocked.",
    expired: "The entitlement or the signed link has ended.",
    "not-entitled": "Its customer or add-on ID doesn't have the access level.",
    "site-limit": "Its site found no free place.",
    throttled: "Its address was refused too often. These are counted, and are not in the log.",
  },
);

const DownloadReason = enumOf<FinerReason>("DownloadReason", "The cause of a refusal whose outcome can have several.", {
  "broken-link": "Its signed link was cut off or altered.",
  "expired-link": "Its signed link was too old.",
  "replaced-key": "Its Download ID had been regenerated.",
  "limited-key": "Its add-on ID is limited to another access level.",
  "not-started": "The entitlement had not begun.",
  ended: "The entitlement had ended.",
  revoked: "The entitlement had been refunded or revoked.",
});

@ObjectType("Download", {
  implements: NodeType,
  description: "One request for a download. It outlives the records that it names.",
})
class DownloadType extends NodeType {
  @NonNullField(() => DateTime, "When it came.")
  at!: Date;

  @NonNullField(() => DownloadOutcome, "Whether it was allowed, and if not, why.")
  outcome!: Download["outcome"];

  @NullableField(() => DownloadReason, "Why it was refused, where that says more than the outcome.")
  reason!: Download["reason"];

  @NullableField(() => ID, "The category's id.")
  categoryId!: number | null;

  @NullableField(() => ID, "The release's id.")
  releaseId!: number | null;

  @NullableField(() => ID, "The item's id.")
  itemId!: number | null;

  @NullableField(() => String, "The release's version.")
  version!: string | null;

  @NullableField(() => String, "The item's file name.")
  filename!: string | null;

  @NullableField(() => String, "The client's IP address, or its network with SLIPWAY_TRUNCATE_ADDRESSES.")
  address!: string | null;

  @NullableField(() => String, "The client's User-Agent.")
  userAgent!: string | null;

  @NullableField(() => String, "The host that it named, if its key is on record.")
  site!: string | null;
}

const DownloadFilter = filterType("DownloadFilter", "Conditions on the download log.", {
  search: [
    String,
    "Text in the file name, the version, the site, the address, the User-Agent, the Download ID's label, or the customer's email address or name. Or a whole key.",
  ],
  outcome: [DownloadOutcome, "Its outcome."],
  reason: [DownloadReason, "The cause of its refusal."],
  categoryId: [ID, "The category's id."],
  releaseId: [ID, "The release's id."],
  itemId: [ID, "The item's id."],
  customerId: [ID, "The customer's id."],
  downloadIdId: [ID, "The Download ID's id, which is not its key."],
  since: [DateTime, "Came at or after this."],
  before: [DateTime, "Came before this."],
});

const downloadApi = recordApi({
  kind: { name: "download", noun: "entry of the download log" },
  type: DownloadType,
  list: {
    name: "downloads",
    description: "The download log, allowed and refused, newest first.",
    filter: DownloadFilter,
    orderBy: { at: "When it came." },
  },
  reader: "downloadLog",
});

@NamesCustomer
@InputType({ description: "A customer, and what they are to download." })
class DownloadLinkCreateInput {
  @NullableField(() => ID, "The item. Give this or `stream`.")
  itemId?: string;

  @NullableField(() => String, "An update stream's alias, for the latest item of it that the customer may have.")
  stream?: string;

  @NullableField(
    () => Int,
    `How long the link works: ${DEFAULT_LINK_SECONDS} unless given, and ${MAX_LINK_SECONDS} at most.`,
  )
  expiresInSeconds?: number;
}

@ObjectType({ description: "A link that needs no Download ID." })
class DownloadLinkPayload extends Payload {
  @NullableField(() => Url, "The link. Null on failure.")
  url?: string;

  @NullableField(() => DateTime, "When it stops working. Null on failure.")
  expiresAt?: Date;
}

@Resolver()
class DownloadLinkResolver extends uses("downloadLinks") {
  @Mutation(() => DownloadLinkPayload, {
    description: "Makes a short-lived link for one customer and one item, for a shop's own download buttons.",
  })
  async downloadLinkCreate(
    @Arg("input", () => DownloadLinkCreateInput, { description: "For whom, and what." }) input: object,
    @Ctx() { actor }: Context,
  ) {
    return spreadPayload(await this.downloadLinks.create(actor, input));
  }
}

export const resolvers = [
  ...downloadApi.resolvers,
  DownloadLinkResolver,
  customerApi.asField(DownloadType, { description: "Whose key or link it came with.", nullable: true }),
  downloadIdApi.asField(DownloadType, {
    description: "The Download ID that it came with, where that is on record.",
    nullable: true,
  }),
];
