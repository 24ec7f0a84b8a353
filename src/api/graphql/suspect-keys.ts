import { Ctx, FieldResolver, ID, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import {
  EXAMPLES_OF_A_KIND,
  suspectKeyTable,
  type KeyOrigin,
  type SuspectKey,
} from "../../delivery/sites/leak-report.js";
import { customerApi } from "./customers.js";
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

@ObjectType("SuspectKey", {
  implements: NodeType,
  description: "A Download ID that came from unusually many new networks or sites in one week. It still works.",
})
class SuspectKeyType extends NodeType {
  @NonNullField(() => DateTime, "When its use became unusual.")
  since!: Date;

  @NonNullField(() => DateTime, "When it was last unusual. It leaves the report 30 days later.")
  lastSeenAt!: Date;

  @NonNullField(() => Int, "How many networks it first came from in the week before `lastSeenAt`.")
  newNetworks!: number;

  @NonNullField(() => Int, "How many sites it first came from in that week, refused ones too.")
  newSites!: number;

  @NonNullField(() => Int, "How many networks it came from before.")
  usualNetworks!: number;

  @NonNullField(() => Int, "How many sites it came from before.")
  usualSites!: number;

  @NullableField(() => SafeInt, "How many places the customer had bought. Null for any number.")
  maxSites!: number | null;
}

const OriginKind = enumOf<KeyOrigin["kind"]>("KeyOriginKind", "What a key came from.", {
  network: "A network: a /24 of IPv4, or a /48 of IPv6.",
  site: "A host that a request named.",
});

const KeyOriginType = objectType("KeyOrigin", "A network or a site that a key came from.", {
  kind: NonNullField(() => OriginKind, "Which of the two it is."),
  name: NonNullField(() => String, "The network's first address, or the site's host."),
  firstSeenAt: NonNullField(() => DateTime, "When the key first came from it."),
});

const suspectKeyApi = recordApi({
  kind: { ...suspectKeyTable, name: "suspectKey" },
  type: SuspectKeyType,
  list: {
    name: "suspectKeys",
    description: "The leak report, latest first. A key leaves it when it is disabled, regenerated or dismissed.",
    filter: filterType("SuspectKeyFilter", "Conditions on suspect keys.", {
      search: [String, "Text in the customer, the key or its label."],
      customerId: [ID, "The customer's id."],
      downloadIdId: [ID, "The Download ID's id, which is not its key."],
    }),
    orderBy: { lastSeenAt: "When it was last unusual.", newNetworks: "Its new networks.", newSites: "Its new sites." },
  },
  reader: "leakReport",
});

const DismissPayload = payloadOf("SuspectKeyDismissPayload", "dismissedId", () => ID, "The id that the entry had.");

@Resolver(() => SuspectKeyType)
class SuspectKeyResolver extends uses("leakReport") {
  @FieldResolver(() => [KeyOriginType], {
    description: `The latest ${EXAMPLES_OF_A_KIND} of the new networks, and of the new sites.`,
  })
  origins(@Root() { downloadIdId }: SuspectKey, @Ctx() { actor, load }: Context) {
    return load.heavyBatch("key origins", downloadIdId, (ids) => this.leakReport.examplesOf(actor, ids));
  }

  @Mutation(() => DismissPayload, {
    description: "Takes a key off the leak report, and accepts all its use so far as usual.",
  })
  async suspectKeyDismiss(@IdOf("suspect key") id: string, @Ctx() { actor }: Context) {
    return toPayload("dismissedId", await this.leakReport.dismiss(actor, id));
  }
}

export const resolvers = [
  ...suspectKeyApi.resolvers,
  SuspectKeyResolver,
  customerApi.asField(SuspectKeyType, { description: "Whose key it is." }),
  downloadIdApi.asField(SuspectKeyType, { description: "The key, to regenerate or disable." }),
];
