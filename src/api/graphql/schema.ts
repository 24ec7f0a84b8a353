import "reflect-metadata";
import { buildSchemaSync, type NonEmptyArray, type ClassType } from "type-graphql";
import { accessLevelResolvers } from "./access-levels.js";
import { accountResolvers } from "./account.js";
import { apiTokenResolvers } from "./api-tokens.js";
import { arsResolvers } from "./ars.js";
import { auditResolvers } from "./audit-log.js";
import { catalogueProblemResolvers } from "./catalogue-problems.js";
import { categoryResolvers } from "./categories.js";
import { customerResolvers } from "./customers.js";
import { downloadIdResolvers } from "./download-ids.js";
import { downloadResolvers } from "./downloads.js";
import { entitlementResolvers } from "./entitlements.js";
import { environmentResolvers } from "./environments.js";
import { feedImportResolvers } from "./feed-import.js";
import { fieldResolvers } from "./fields.js";
import { itemDefaultResolvers } from "./item-defaults.js";
import { itemResolvers } from "./items.js";
import { NodeResolver } from "./node.js";
import { publishingResolvers } from "./publishing.js";
import { releaseResolvers } from "./releases.js";
import { SaleResolver } from "./sales.js";
import { SettingsResolver } from "./settings.js";
import { statisticsResolvers } from "./statistics.js";
import { StreamPathResolver } from "./stream-paths.js";
import { transferResolvers } from "./transfer.js";
import { UpdateCheckResolver } from "./update-check.js";
import { updateStreamResolvers } from "./update-streams.js";

const resolvers: NonEmptyArray<ClassType> = [
  NodeResolver,
  SaleResolver,
  SettingsResolver,
  StreamPathResolver,
  UpdateCheckResolver,
  ...accessLevelResolvers,
  ...accountResolvers,
  ...apiTokenResolvers,
  ...arsResolvers,
  ...auditResolvers,
  ...catalogueProblemResolvers,
  ...categoryResolvers,
  ...customerResolvers,
  ...downloadIdResolvers,
  ...downloadResolvers,
  ...entitlementResolvers,
  ...environmentResolvers,
  ...feedImportResolvers,
  ...fieldResolvers,
  ...itemDefaultResolvers,
  ...itemResolvers,
  ...publishingResolvers,
  ...releaseResolvers,
  ...statisticsResolvers,
  ...transferResolvers,
  ...updateStreamResolvers,
];

export const schema = buildSchemaSync({ resolvers });

// The decorators have no place for these.
for (const [root, description] of [
  [schema.getQueryType(), "What can be read."],
  [schema.getMutationType(), "What can be changed. Each mutation is all or nothing."],
] as const) {
  if (root) root.description = description;
}
