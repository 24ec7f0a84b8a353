// Written by `npm run generate`.
import type { ResolverClass } from "../kit/services.js";
import { resolvers as accessLevels } from "../access-levels.js";
import { resolvers as account } from "../account.js";
import { resolvers as apiTokens } from "../api-tokens.js";
import { resolvers as ars } from "../ars.js";
import { resolvers as auditLog } from "../audit-log.js";
import { resolvers as catalogueProblems } from "../catalogue-problems.js";
import { resolvers as categories } from "../categories.js";
import { resolvers as customers } from "../customers.js";
import { resolvers as downloadIds } from "../download-ids.js";
import { resolvers as downloads } from "../downloads.js";
import { resolvers as entitlements } from "../entitlements.js";
import { resolvers as environments } from "../environments.js";
import { resolvers as feedImport } from "../feed-import.js";
import { resolvers as fieldTypes } from "../field-types.js";
import { resolvers as fields } from "../fields.js";
import { resolvers as itemDefaults } from "../item-defaults.js";
import { resolvers as items } from "../items.js";
import { resolvers as jobs } from "../jobs.js";
import { resolvers as joomlaShop } from "../joomla-shop.js";
import { resolvers as mail } from "../mail.js";
import { resolvers as node } from "../node.js";
import { resolvers as publishing } from "../publishing.js";
import { resolvers as releases } from "../releases.js";
import { resolvers as restoreHold } from "../restore-hold.js";
import { resolvers as sales } from "../sales.js";
import { resolvers as settings } from "../settings.js";
import { resolvers as shopEvents } from "../shop-events.js";
import { resolvers as shops } from "../shops.js";
import { resolvers as sites } from "../sites.js";
import { resolvers as statistics } from "../statistics.js";
import { resolvers as streamPaths } from "../stream-paths.js";
import { resolvers as suspectKeys } from "../suspect-keys.js";
import { resolvers as transferExports } from "../transfer-exports.js";
import { resolvers as transferFields } from "../transfer-fields.js";
import { resolvers as transferImports } from "../transfer-imports.js";
import { resolvers as transferRuns } from "../transfer-runs.js";
import { resolvers as transferTemplates } from "../transfer-templates.js";
import { resolvers as trustedPublishers } from "../trusted-publishers.js";
import { resolvers as updateCheck } from "../update-check.js";
import { resolvers as updateStreams } from "../update-streams.js";
import { resolvers as versionsInUse } from "../versions-in-use.js";
import { resolvers as webhooks } from "../webhooks.js";

export const resolverClasses: ResolverClass[] = [
  ...accessLevels,
  ...account,
  ...apiTokens,
  ...ars,
  ...auditLog,
  ...catalogueProblems,
  ...categories,
  ...customers,
  ...downloadIds,
  ...downloads,
  ...entitlements,
  ...environments,
  ...feedImport,
  ...fieldTypes,
  ...fields,
  ...itemDefaults,
  ...items,
  ...jobs,
  ...joomlaShop,
  ...mail,
  ...node,
  ...publishing,
  ...releases,
  ...restoreHold,
  ...sales,
  ...settings,
  ...shopEvents,
  ...shops,
  ...sites,
  ...statistics,
  ...streamPaths,
  ...suspectKeys,
  ...transferExports,
  ...transferFields,
  ...transferImports,
  ...transferRuns,
  ...transferTemplates,
  ...trustedPublishers,
  ...updateCheck,
  ...updateStreams,
  ...versionsInUse,
  ...webhooks,
];
