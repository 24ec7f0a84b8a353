// Who may call each query and mutation. An admin may call all. `<kind>` stands for the id of a record.
const catalogueReaders = ["READ", "PUBLISH"];
const publishers = ["PUBLISH"];
const shops = ["CUSTOMERS"];
const writers = ["PUBLISH", "CUSTOMERS"];
const anyRole = ["READ", "PUBLISH", "CUSTOMERS"];
const admins: string[] = [];

export interface Door {
  roles: string[];
  args?: string;
}

/** The five operations that most records have. */
function record(kind: string, list: string, [read, write]: string[][], input: string): Record<string, Door> {
  const id = `id: <${kind}>`;
  return {
    [kind]: { roles: read, args: id },
    [list]: { roles: read },
    [`${kind}Create`]: { roles: write, args: `input: { ${input} }` },
    [`${kind}Update`]: { roles: write, args: `${id}, input: {}` },
    [`${kind}Delete`]: { roles: write, args: id },
  };
}

const catalogue = [catalogueReaders, publishers];
const assignment = 'input: { key: "joomla/6", category: "hidden" }';

export const operations: Record<string, Door> = {
  ...record("category", "categories", catalogue, 'title: "New"'),
  ...record("release", "releases", catalogue, 'categoryId: <category>, version: "9"'),
  ...record("item", "items", catalogue, 'releaseId: <release>, url: "https://example.com/a.zip"'),
  ...record("itemDefault", "itemDefaults", catalogue, 'categoryId: <category>, pattern: "new*"'),
  ...record("updateStream", "updateStreams", catalogue, 'categoryId: <category>, name: "New", type: FILE'),
  ...record("environment", "environments", catalogue, 'key: "linux/6"'),
  ...record("accessLevel", "accessLevels", [anyRole, admins], 'alias: "new", title: "New"'),
  ...record(
    "fieldDefinition",
    "fieldDefinitions",
    [anyRole, admins],
    'key: "new", label: "New", recordKind: ITEM, type: "text"',
  ),
  ...record("apiToken", "apiTokens", [admins, admins], 'name: "New", roles: [ADMIN]'),
  ...record(
    "trustedPublisher",
    "trustedPublishers",
    [admins, admins],
    'categoryId: <category>, provider: GITLAB, issuer: "http://127.0.0.1:1", repository: "acme/new"',
  ),
  ciJob: { roles: catalogueReaders, args: "provider: GITLAB, categoryId: <category>" },
  ...record("customer", "customers", [shops, shops], 'email: "new@example.com"'),
  ...record("entitlement", "entitlements", [shops, shops], 'customerId: <customer>, accessLevel: "pro"'),
  ...record("downloadId", "downloadIds", [shops, shops], 'customerId: <customer>, label: "New"'),
  ...record("importTemplate", "importTemplates", [anyRole, writers], 'name: "New", entity: RELEASES'),
  ...record("exportTemplate", "exportTemplates", [anyRole, writers], 'name: "New", entity: RELEASES'),
  importTemplateCreate: { roles: publishers, args: 'input: { name: "New", entity: RELEASES }' },
  exportTemplateCreate: { roles: publishers, args: 'input: { name: "New", entity: RELEASES }' },

  catalogueProblems: { roles: catalogueReaders },
  viewer: { roles: anyRole },
  node: { roles: anyRole, args: 'id: "0"' },
  settings: { roles: anyRole },
  publicUrl: { roles: anyRole },
  settingsUpdate: { roles: admins, args: "input: {}" },
  fieldTypes: { roles: anyRole },
  apiTokenRevoke: { roles: admins, args: "id: <apiToken>" },
  job: { roles: admins, args: 'id: "0"' },
  jobs: { roles: admins },
  restoreHold: { roles: admins },
  restoreHoldLift: { roles: admins },
  jobRetry: { roles: admins, args: 'id: "0"' },
  jobDiscard: { roles: admins, args: 'id: "0"' },
  ...record("webhook", "webhooks", [admins, admins], 'url: "http://127.0.0.1/", events: ["release.yanked"]'),
  mailSettings: { roles: admins },
  mailSettingsUpdate: { roles: admins, args: "input: {}" },
  mailTest: { roles: admins, args: 'to: "me@example.com"' },
  webhookSecretRotate: { roles: admins, args: 'id: "0"' },
  webhookTest: { roles: admins, args: 'id: "0"' },
  webhookDelivery: { roles: admins, args: 'id: "0"' },
  webhookDeliveries: { roles: admins },
  webhookDeliveryResend: { roles: admins, args: 'id: "0"' },
  auditEntry: { roles: admins, args: "id: <auditEntry>" },
  auditEntries: { roles: admins },

  releasePublish: { roles: publishers, args: "id: <release>" },
  releaseYank: { roles: publishers, args: "id: <release>" },
  packagePublish: {
    roles: publishers,
    args: 'input: { files: [{ uploadId: <upload> }], category: "hidden", version: "9", accessLevel: "public" }',
  },
  environmentAssign: { roles: publishers, args: assignment },
  environmentUnassign: { roles: publishers, args: assignment },
  updateStreamPathAttach: { roles: admins, args: 'id: <updateStream>, path: "/old.xml"' },
  updateStreamPathDetach: { roles: admins, args: 'id: <updateStream>, path: "/old.xml"' },
  updateCheck: { roles: catalogueReaders, args: 'input: { stream: "hidden", joomla: "5.2.1" }' },
  updateCheckStatistics: { roles: catalogueReaders, args: "groupBy: [STREAM]" },
  downloadStatistics: { roles: catalogueReaders, args: "groupBy: [RELEASE]" },

  versionsInUse: { roles: catalogueReaders },
  site: { roles: shops, args: "id: <site>" },
  sites: { roles: shops },
  siteDelete: { roles: shops, args: "id: <site>" },
  suspectKey: { roles: shops, args: "id: <suspectKey>" },
  suspectKeys: { roles: shops },
  suspectKeyDismiss: { roles: shops, args: "id: <suspectKey>" },

  download: { roles: shops, args: "id: <download>" },
  downloads: { roles: shops },
  customerErase: { roles: shops, args: "id: <customer>" },
  customerMerge: { roles: shops, args: "id: <customer>, intoId: <customer>" },
  saleRecord: {
    roles: shops,
    args: 'input: { customer: { email: "new@example.com" }, entitlement: { accessLevel: "pro", externalId: "1", expiresAt: null } }',
  },
  ...record("shop", "shops", [admins, admins], 'alias: "new", kind: STRIPE'),
  shopSecretRotate: { roles: admins, args: "id: <shop>" },
  shopReplay: { roles: admins, args: "id: <shop>" },
  shopEvent: { roles: admins, args: 'id: "0"' },
  shopEvents: { roles: admins },
  shopEventReplay: { roles: admins, args: 'id: "0"' },
  shopEventDismiss: { roles: admins, args: 'id: "0"' },
  entitlementRenew: { roles: shops, args: "id: <entitlement>, expiresAt: null" },
  entitlementRevoke: { roles: shops, args: "id: <entitlement>" },
  downloadIdRegenerate: { roles: shops, args: "id: <downloadId>" },
  downloadLinkCreate: { roles: shops, args: "input: { customerId: <customer>, itemId: <item> }" },
  signInLinkCreate: { roles: shops, args: "input: { customerId: <customer> }" },

  arsDirectorySet: { roles: admins, args: 'categoryId: <category>, directory: "files"' },
  transferFields: { roles: catalogueReaders, args: "entity: RELEASES" },
  importPath: { roles: admins, args: 'path: "a.csv"' },
  importFile: { roles: publishers, args: 'input: { entity: RELEASES, text: "category,version" }' },
  importRun: { roles: anyRole, args: "id: <importRun>" },
  importRuns: { roles: anyRole },
  catalogueImport: { roles: publishers, args: 'input: { entity: RELEASES, text: "category,version\\nhidden,9" }' },
  catalogueExport: { roles: catalogueReaders, args: "input: { entity: ITEMS }" },
  joomlaFeedImport: { roles: publishers, args: 'input: { uploadIds: [<upload>], category: "hidden" }' },
};
