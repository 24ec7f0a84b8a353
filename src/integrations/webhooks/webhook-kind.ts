import { z } from "zod";
import { webhooks } from "../../platform/db/tables/webhooks.js";
import { asWords, searchIn } from "../../platform/records/conditions.js";
import { eventTypes } from "../../platform/records/events.js";
import { text, webUrl } from "../../platform/records/field-schemas.js";
import type { GuardedTable, RecordKind } from "../../platform/records/record-kind.js";
import { privateHostProblem, type AllowedHost } from "../../runtime/private-hosts.js";
import { hurryDeliveryJobs, removeDeliveryJobs } from "./deliveries.js";
import type { Webhook } from "./signed-request.js";

const MAX_WEBHOOKS = 100;

const schema = z.strictObject({
  url: webUrl.refine((url) => url !== "", { error: "must not be empty", params: { code: "REQUIRED" } }),
  description: text(255).nullish(),
  events: z
    .array(z.enum(eventTypes))
    .min(1)
    .overwrite((chosen) => eventTypes.filter((type) => chosen.includes(type))),
  enabled: z.boolean().optional(),
});

export const webhookList: GuardedTable<Webhook> = {
  noun: "webhook",
  table: webhooks,
  read: "administer",
  defaultOrder: { field: "createdAt", direction: "asc" },
  filters: {
    search: searchIn(webhooks.url, webhooks.description, asWords(webhooks.events)),
    enabled: webhooks.enabled,
  },
};

function urlProblem(url: string, allowed: readonly AllowedHost[]): string | undefined {
  const { username, password } = new URL(url);
  if (username || password) return "must have no user name or password. The signature shows who is calling";
  return privateHostProblem(url, allowed);
}

export function webhookKind(allowed: readonly AllowedHost[]): RecordKind<Webhook, z.output<typeof schema>> {
  return {
    ...webhookList,
    name: "webhook",
    write: "administer",
    // Not the catalogue's, so that one can be turned off during an import.
    locks: ["jobs"],
    schema,
    // Many services keep a secret in the URL's path.
    confidential: ["url", "secret", "formerSecret", "olderSecrets"],
    label: ({ url }) => new URL(url).host,

    async check({ tx }, batch) {
      let count = await tx.$count(webhooks);
      for (const pending of batch) {
        const problem = pending.changes("url") && urlProblem(pending.row.url, allowed);
        if (problem) pending.refuse("INVALID", "url", `url ${problem}.`, { problem });
        if (!pending.before && ++count > MAX_WEBHOOKS)
          pending.refuse("LIMIT_EXCEEDED", "url", `A server has at most ${MAX_WEBHOOKS} webhooks. Delete one first.`);
      }
    },

    async afterSave(write, batch) {
      for (const { before, row } of batch) {
        if (before?.enabled && !row.enabled) await removeDeliveryJobs(write.tx, row.id);
        else if (before && before.url !== row.url) await hurryDeliveryJobs(write, row.id);
      }
    },

    beforeRemove: ({ tx }, { id }) => removeDeliveryJobs(tx, id).then(() => undefined),
  };
}
