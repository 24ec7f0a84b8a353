import "reflect-metadata";
import { buildSchemaSync, type NonEmptyArray, type ResolverData } from "type-graphql";
import { resolverClasses } from "./generated/resolvers.js";
import type { Context } from "./kit/context.js";
import { meterFields } from "./kit/cost-meter.js";
import type { ResolverClass } from "./kit/services.js";

export const schema = buildSchemaSync({
  resolvers: resolverClasses as NonEmptyArray<ResolverClass>,
  // Every server in the process shares the schema, and has its own resolvers.
  container: { get: (resolver, { context }: ResolverData<Context>) => context.resolvers.get(resolver) },
});

meterFields(schema);

// The decorators have no place for these.
for (const [root, description] of [
  [schema.getQueryType(), "What can be read."],
  [schema.getMutationType(), "What can be changed. Each mutation is all or nothing."],
] as const) {
  if (root) root.description = description;
}
