/* eslint-disable */
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** A new access level. */
export type AccessLevelCreateInput = {
  /** Its name in inputs, flags and imports: a-z, 0-9 and -. */
  alias: string;
  /** The aliases of the levels that this one opens too, which makes it a bundle. */
  includes?: Array<string> | null | undefined;
  /** The name that people see. */
  title: string;
};

/** A new API token. */
export type ApiTokenCreateInput = {
  /** The categories that it is limited to. Null for all. */
  categoryIds?: Array<string | number> | null | undefined;
  /** When it stops working. Null for never. */
  expiresAt?: string | null | undefined;
  /** What it is for. The audit log shows this. */
  name: string;
  /** What it may do. */
  roles: Array<Role>;
};

/** What to export, and how. */
export type CatalogueExportInput = {
  /** Limits customers, entitlements, Download IDs or downloads to those of one customer. */
  customerEmail?: string | null | undefined;
  /** What the rows are. A template tells it too. */
  entity?: TransferEntity | null | undefined;
  /** Each option here takes the place of the template's. */
  options?: ExportOptionsInput | null | undefined;
  /** The name of an export template. */
  template?: string | null | undefined;
};

/** A file, given as one of `text`, `uploadId` and `path`, and how to import it. */
export type CatalogueImportInput = {
  /** Answers at once. Follow the run with the query `importRun`. */
  background?: boolean | null | undefined;
  /** Reports what would happen, and changes nothing. */
  dryRun?: boolean | null | undefined;
  /** What the rows are. A template tells it too. */
  entity?: TransferEntity | null | undefined;
  /** Each option here takes the place of the template's. */
  options?: ImportOptionsInput | null | undefined;
  /** A path under SLIPWAY_IMPORT_DIR. It needs an admin token. */
  path?: string | null | undefined;
  /** The name of an import template. */
  template?: string | null | undefined;
  /** The file's text. */
  text?: string | null | undefined;
  /** The id that `PUT /uploads/{filename}` gave. */
  uploadId?: string | number | null | undefined;
};

/** The part of Joomla that an extension is installed in. */
export type Client =
  /** The back end. */
  | 'ADMINISTRATOR'
  /** The front end. */
  | 'SITE';

/** The shape of an XML export. Values are escaped for where they stand. */
export type CustomXmlInput = {
  /** One record, with [field] placeholders in text or attributes. */
  body: string;
  /** What comes after the records. */
  footer?: string | null | undefined;
  /** What comes before the records. It opens the root element. */
  header?: string | null | undefined;
};

/** The order of the numbers in a date. */
export type DateOrder =
  /** Day, month, year. */
  | 'DMY'
  /** Month, day, year. */
  | 'MDY'
  /** Year, month, day. */
  | 'YMD';

/** Whether a download was allowed, and if not, why. */
export type DownloadOutcome =
  /** It was allowed. */
  | 'ALLOWED'
  /** Its customer is blocked. */
  | 'BLOCKED_CUSTOMER'
  /** Its Download ID is disabled. */
  | 'DISABLED_KEY'
  /** The entitlement or the signed link has ended. */
  | 'EXPIRED'
  /** It came with no Download ID. */
  | 'MISSING_KEY'
  /** Its customer or add-on ID doesn't have the access level. */
  | 'NOT_ENTITLED'
  /** Its site found no free place. */
  | 'SITE_LIMIT'
  /** Its address was refused too often. These are counted, and are not in the log. */
  | 'THROTTLED'
  /** Its Download ID is nobody's. */
  | 'UNKNOWN_KEY';

/** The cause of a refusal whose outcome can have several. */
export type DownloadReason =
  /** Its signed link was cut off or altered. */
  | 'BROKEN_LINK'
  /** The entitlement had ended. */
  | 'ENDED'
  /** Its signed link was too old. */
  | 'EXPIRED_LINK'
  /** Its add-on ID is limited to another access level. */
  | 'LIMITED_KEY'
  /** The entitlement had not begun. */
  | 'NOT_STARTED'
  /** Its Download ID had been regenerated. */
  | 'REPLACED_KEY'
  /** The entitlement had been refunded or revoked. */
  | 'REVOKED';

/** What an entitlement grants just now. */
export type EntitlementStatus =
  /** It opens its level. */
  | 'ACTIVE'
  /** It has ended. It may still open past releases and those for lapsed customers. */
  | 'EXPIRED'
  /** It has not started. */
  | 'PENDING'
  /** It was revoked, and grants nothing. */
  | 'REVOKED';

/** An environment, and the items to add it to or remove it from. */
export type EnvironmentAssignmentInput = {
  /** The category's alias. */
  category: string;
  /** Answers as usual, and changes nothing. */
  dryRun?: boolean | null | undefined;
  /** The environment's key. */
  key: string;
  /** Only releases in this semver range. Item defaults follow only a range that includes the highest version. */
  versionRange?: string | null | undefined;
  /** Only items and item defaults that have the environment with this key. */
  whereEnvironment?: string | null | undefined;
};

/** One column of an export: a field, or fixed text from `name` and `default`. */
export type ExportColumnInput = {
  /** What stands in for an empty value. */
  default?: string | null | undefined;
  /** The field that it shows. */
  field?: string | null | undefined;
  /** Its header, or its placeholder in custom XML. The field's name unless given. */
  name?: string | null | undefined;
  /** Makes an empty value an error that names the record. */
  required?: boolean | null | undefined;
};

/** A condition on the records of an export. */
export type ExportFilterInput = {
  /** The field's name. */
  field: string;
  /** EQUALS unless given. */
  operator?: ExportOperator | null | undefined;
  /** The value, as a cell would have it. NULL is an empty field. */
  value: string;
};

/** How an export is written. */
export type ExportFormat =
  /** Text with a delimiter between cells. */
  | 'CSV'
  /** An array of objects. */
  | 'JSON'
  /** An Excel workbook. */
  | 'XLSX'
  /** Basic XML, or custom XML where `customXml` is given. */
  | 'XML';

/** How a filter compares a field with its value. */
export type ExportOperator =
  /** Higher, later or the same. */
  | 'AT_LEAST'
  /** Lower, earlier or the same. */
  | 'AT_MOST'
  /** Its text has the value in it, in either letter case. */
  | 'CONTAINS'
  /** The same, in either letter case. A list must hold the value. */
  | 'EQUALS'
  /** Higher, or later. */
  | 'GREATER_THAN'
  /** Lower, or earlier. */
  | 'LESS_THAN'
  /** The opposite of EQUALS. */
  | 'NOT_EQUALS';

/** What an export holds, and how it is written. */
export type ExportOptionsInput = {
  /** The columns, in their order. Unless given, every field that is exported by default. */
  columns?: Array<ExportColumnInput> | null | undefined;
  /** Writes XML of your own shape. */
  customXml?: CustomXmlInput | null | undefined;
  /** How dates are written as text. ISO 8601 unless given. */
  dateOrder?: DateOrder | null | undefined;
  /** For CSV: the character between cells, or the word tab. A comma unless given. */
  delimiter?: string | null | undefined;
  /** For CSV: such as utf-16le or windows-1252. UTF-8 unless given. */
  encoding?: string | null | undefined;
  /** Conditions, all of which must hold. */
  filters?: Array<ExportFilterInput> | null | undefined;
  /** CSV unless given, or XML with `customXml`. */
  format?: ExportFormat | null | undefined;
  /** Gives one row for each distinct value of these fields: the one that sorts first. */
  groupBy?: Array<string> | null | undefined;
  /** For CSV and XLSX: false leaves out the header. */
  header?: boolean | null | undefined;
  /** Changes to values, made in this order. */
  replacements?: Array<ReplacementRuleInput> | null | undefined;
  /** The order of the rows. Oldest first unless given. */
  sortBy?: Array<ExportSortInput> | null | undefined;
  /** For CSV: the character around a cell's text. A double quote unless given. */
  textDelimiter?: string | null | undefined;
};

/** One field by which an export is sorted. */
export type ExportSortInput = {
  /** ASC unless given. */
  direction?: OrderDirection | null | undefined;
  /** The field's name. */
  field: string;
};

/** A new export template. */
export type ExportTemplateCreateInput = {
  /** What it is for. Changing it takes the role that writes this entity. */
  entity: TransferEntity;
  /** What an export calls it by. */
  name: string;
  /** Its options. An update replaces them all. */
  options?: ExportOptionsInput | null | undefined;
};

/** Changes to one export template. A field that is left out stays, and null clears one. */
export type ExportTemplateUpdateInput = {
  /** What it is for. Changing it takes the role that writes this entity. */
  entity?: TransferEntity | null | undefined;
  /** What an export calls it by. */
  name?: string | null | undefined;
  /** Its options. An update replaces them all. */
  options?: ExportOptionsInput | null | undefined;
};

/** The kinds of Joomla extension. */
export type ExtensionType =
  /** A component, such as com_example. */
  | 'COMPONENT'
  /** A file extension, or software that isn't for Joomla. */
  | 'FILE'
  /** A library. */
  | 'LIBRARY'
  /** A module, such as mod_example. */
  | 'MODULE'
  /** A package of extensions, such as pkg_example. Language packs are packages too. */
  | 'PACKAGE'
  /** A plugin, which also has a folder. */
  | 'PLUGIN'
  /** A template. */
  | 'TEMPLATE';

/** The records whose access levels a download must pass. */
export type Guard =
  /** The category. */
  | 'CATEGORY'
  /** The item. */
  | 'ITEM'
  /** The release. */
  | 'RELEASE';

/** What one column of a file is for. Give `name` or `position`, and `field` or `skip`. */
export type ImportColumnInput = {
  /** The field that it gives. Several columns of text are joined, and of several ends the earliest counts. */
  field?: string | null | undefined;
  /** Its header, or in nested JSON its dotted path. */
  name?: string | null | undefined;
  /** Its place, from 1. */
  position?: number | null | undefined;
  /** Leaves it out. */
  skip?: boolean | null | undefined;
};

/** A value for a field, wherever a row gives none. */
export type ImportDefaultInput = {
  /** The field's name. */
  field: string;
  /** The value, as a cell would have it. */
  value: string;
};

/** How an imported file is written. */
export type ImportFormat =
  /** Text with a delimiter between cells. */
  | 'CSV'
  /** An array of objects, an object that holds one, or one object a line. */
  | 'JSON'
  /** An OpenDocument spreadsheet. */
  | 'ODS'
  /** Text with a tab between cells. */
  | 'TSV'
  /** An Excel 97-2003 workbook. */
  | 'XLS'
  /** An Excel workbook. */
  | 'XLSX'
  /** Basic XML, or any XML with a blueprint. */
  | 'XML';

/** How a file is read and merged. A clean file needs none of these. */
export type ImportOptionsInput = {
  /** False skips the rows whose record doesn't exist. */
  addNew?: boolean | null | undefined;
  /** For any XML: a sample record whose text and attribute values are field names. */
  blueprint?: string | null | undefined;
  /** The columns that aren't named after their fields, and those to skip. */
  columns?: Array<ImportColumnInput> | null | undefined;
  /** Makes the categories, releases and customers that rows name. */
  createMissing?: boolean | null | undefined;
  /** Settles a date such as 03/04/2026. */
  dateOrder?: DateOrder | null | undefined;
  /** A point or a comma. Settles a number such as 1,234. */
  decimalSeparator?: string | null | undefined;
  /** Values for fields that the file lacks or leaves empty. */
  defaults?: Array<ImportDefaultInput> | null | undefined;
  /** The character between cells, or the word tab. Detected unless given. */
  delimiter?: string | null | undefined;
  /** Keeps the outcome of every row in the run's `log`. */
  detailedLog?: boolean | null | undefined;
  /** Such as utf-8, utf-16le or windows-1252. Detected unless given. */
  encoding?: string | null | undefined;
  /** Detected unless given. */
  format?: ImportFormat | null | undefined;
  /** False for a file with no header, whose `columns` are given by position. */
  header?: boolean | null | undefined;
  /** The field by which a row finds its record, such as id. The entity's key unless given. */
  matchOn?: string | null | undefined;
  /** False skips the rows whose record exists. */
  overwriteExisting?: boolean | null | undefined;
  /** Changes to cells, made in this order before they are read. */
  replacements?: Array<ReplacementRuleInput> | null | undefined;
  /** For entitlements: revokes those that this source's imports granted on the file's levels, where the file lacks them. */
  revokeMissing?: boolean | null | undefined;
  /** The sheet of a workbook. Unless given, the one whose header names the most fields. */
  sheet?: string | null | undefined;
  /** Imports the valid rows although others are rejected. */
  skipInvalid?: boolean | null | undefined;
  /** Leaves out the columns that name no field, which are otherwise an error. */
  skipUnknownColumns?: boolean | null | undefined;
  /** For customers and entitlements: the shop whose ids the file has, where there are several. */
  source?: string | null | undefined;
  /** For entitlements: the statuses that aren't known, or that mean something else. */
  statuses?: Array<ImportStatusWordInput> | null | undefined;
  /** For entitlements: revokes those from ARS that have no end, on the file's levels, so that the shop alone decides. */
  takeOverFromArs?: boolean | null | undefined;
  /** The character around a cell's text. Detected unless given. */
  textDelimiter?: string | null | undefined;
  /** Takes a version that a spreadsheet holds as a number or a date just as it is shown. */
  versionsAsShown?: boolean | null | undefined;
  /** For entitlements: settles an end of 0 or 0000-00-00. */
  zeroEnd?: ZeroEnd | null | undefined;
};

/** What became of a row, or in a dry run, what would. */
export type ImportOutcome =
  /** A record was made. */
  | 'ADDED'
  /** It has a problem. */
  | 'REJECTED'
  /** The file lacks this entitlement, or its status ends it, so it was revoked. */
  | 'REVOKED'
  /** The options leave it out, it is unpaid or outdone by another row, or it is a stored file. */
  | 'SKIPPED'
  /** The record had these values already. */
  | 'UNCHANGED'
  /** A record was changed. */
  | 'UPDATED';

/** Where an import stands. */
export type ImportStatus =
  /** Nothing was imported. */
  | 'FAILED'
  /** It is being read or merged, and nothing of it shows yet. */
  | 'RUNNING'
  /** It is stored, or for a dry run, it would be. */
  | 'SUCCEEDED';

/** What one of a shop's words in the column `status` means. */
export type ImportStatusWordInput = {
  /** active, cancelled, expired, unpaid, disabled or refunded. */
  means: string;
  /** The word, as the file has it. */
  word: string;
};

/** A new import template. */
export type ImportTemplateCreateInput = {
  /** What it is for. Changing it takes the role that writes this entity. */
  entity: TransferEntity;
  /** What an import calls it by. */
  name: string;
  /** Its options. An update replaces them all. */
  options?: ImportOptionsInput | null | undefined;
};

/** Changes to one import template. A field that is left out stays, and null clears one. */
export type ImportTemplateUpdateInput = {
  /** What it is for. Changing it takes the role that writes this entity. */
  entity?: TransferEntity | null | undefined;
  /** What an import calls it by. */
  name?: string | null | undefined;
  /** Its options. An update replaces them all. */
  options?: ImportOptionsInput | null | undefined;
};

/** Hand-kept XML files to import. */
export type JoomlaFeedImportInput = {
  /** The alias of the new items' access level. Without it they take their edition's. */
  accessLevel?: string | null | undefined;
  /** The alias of the category for them all, made if missing. Without it each extension has its own. */
  category?: string | null | undefined;
  /** Reports as usual, and changes nothing. */
  dryRun?: boolean | null | undefined;
  /** Whether links get a site's key. Unless it is given, those that end in no archive's name do. */
  passKey?: boolean | null | undefined;
  /** Dates for the history. A new version that has none is dated today. */
  releasedBy?: Array<ReleasedByInput> | null | undefined;
  /** The alias of the stream for them all, made if missing. It settles which edition they are. */
  stream?: string | null | undefined;
  /** Uploads of `updates`, `changelogs` and `extensionset` files, in any order. */
  uploadIds: Array<string | number>;
};

/** How stable a release is. A Joomla site takes only stable ones unless told otherwise. */
export type Maturity =
  /** An alpha. */
  | 'ALPHA'
  /** A beta. */
  | 'BETA'
  /** A development build. */
  | 'DEV'
  /** A release candidate. */
  | 'RC'
  /** For everyone. */
  | 'STABLE';

/** How release notes are written. */
export type NotesFormat =
  /** HTML. */
  | 'HTML'
  /** Markdown. A line break stays one. */
  | 'MARKDOWN';

/** Which way a list is sorted. */
export type OrderDirection =
  /** Lowest first. */
  | 'ASC'
  /** Highest first. */
  | 'DESC';

/** One file to publish. */
export type PackageFileInput = {
  /** The alias of this file's access level, in place of the one for all files. */
  accessLevel?: string | null | undefined;
  /** The SHA-256 that the file must have, in hex. */
  sha256?: string | null | undefined;
  /** The id that `PUT /uploads/{filename}` answered with. */
  uploadId: string | number;
  /** Makes the item a link to this copy of the file. The upload gives its checksums and manifest. */
  url?: string | null | undefined;
};

/** The files of one release, and what their manifests can't say. */
export type PackagePublishInput = {
  /** The alias of the items' access level. Unless given, that of an item default or of the file's edition. */
  accessLevel?: string | null | undefined;
  /** The alias of an access level. The release then exists only for keys that hold it. */
  audience?: string | null | undefined;
  /** Whether customers whose entitlement has ended may download the release too. */
  availableToLapsed?: boolean | null | undefined;
  /** The alias of the category, which is made if need be. That of the files' streams unless given. */
  category?: string | null | undefined;
  /** A whole Keep a Changelog file or Joomla changelog, of which this version's entries are taken. */
  changelogText?: string | null | undefined;
  /** Leaves the release a draft, to which later calls can add. `releasePublish` ends it. */
  draft?: boolean | null | undefined;
  /** Answers with the report, and changes nothing. */
  dryRun?: boolean | null | undefined;
  /** Keys such as joomla/5. Unless given, those of the version before, or of an item default. */
  environments?: Array<string> | null | undefined;
  /** One to 50 files. */
  files: Array<PackageFileInput>;
  /** Says that the line of each file that is given the level public is free from this version on. */
  freeFromNowOn?: boolean | null | undefined;
  /** Inferred from the version unless given. */
  maturity?: Maturity | null | undefined;
  /** Release notes. */
  notes?: string | null | undefined;
  /** How `notes` is written. HTML unless given. */
  notesFormat?: NotesFormat | null | undefined;
  /** The release's date. One in the future schedules it. When it is published unless given. */
  releasedAt?: string | null | undefined;
  /** Allows other bytes or settings under a name that is published, and other details for a release that exists. */
  replace?: boolean | null | undefined;
  /** Whether a site must have the release before it is offered anything higher. */
  required?: boolean | null | undefined;
  /** The percentage of sites that are offered the release. A new one has 100 unless given. */
  rollout?: number | null | undefined;
  /** 1 (low) to 4 (critical) for a security release. */
  securityLevel?: number | null | undefined;
  /** The alias of the update stream, which is made if need be. Found for each file unless given. */
  stream?: string | null | undefined;
  /** Refuses the call for any warning. */
  strict?: boolean | null | undefined;
  /** The release's version. The manifest's unless given. */
  version?: string | null | undefined;
};

/** What publishing does with a file. */
export type PublishEffect =
  /** The file is a new item. */
  | 'CREATED'
  /** The release has this file already. */
  | 'UNCHANGED'
  /** The release had an item of this name, which was replaced. */
  | 'UPDATED';

/** Whether the world can see a release. */
export type ReleaseStatus =
  /** Not yet published. */
  | 'DRAFT'
  /** In the feeds and on the pages, from its date on. */
  | 'PUBLISHED'
  /** Withdrawn. Only `releasePublish` undoes that. */
  | 'YANKED';

/** Says that a version, and every lower one, was out by a date. */
export type ReleasedByInput = {
  /** The day, in UTC. */
  date: string;
  /** Such as 1.2.3. */
  version: string;
};

/** A change to the text of one field, made wherever it fits. */
export type ReplacementRuleInput = {
  /** The field's name. */
  field: string;
  /** Plain text, or with `regex` a pattern, bare or as /pattern/flags. */
  find: string;
  /** Whether `find` is a regular expression, in RE2's syntax. */
  regex?: boolean | null | undefined;
  /** What takes its place: nothing unless given. With `regex`, $1 is the first group. */
  replace?: string | null | undefined;
};

/** Why an entitlement was revoked. */
export type RevocationReason =
  /** Someone revoked it, for good. */
  | 'MANUAL'
  /** Its source, an import or a shop, no longer listed it. It comes back when it is listed again, or renewed. */
  | 'MISSING'
  /** Its source reported a refund. Only a connected shop undoes that, when it is paid again. */
  | 'REFUND';

/** What an API token may do. */
export type Role =
  /** Everything, and alone: tokens, settings, access levels, field definitions, paths on the server, the audit log and backups. */
  | 'ADMIN'
  /** Read and write customers, entitlements and Download IDs, read the download log, and make sign-in and download links. */
  | 'CUSTOMERS'
  /** Read and write the catalogue, and upload. */
  | 'PUBLISH'
  /** Read the catalogue and statistics. No keys, no customers, and no real URL of a protected link. */
  | 'READ';

/** How a site stands under its customer's active entitlements. */
export type SitePlace =
  /** It has downloaded nothing that an active entitlement opens, so it has no place. */
  | 'NONE'
  /** Older sites have all the places, so it is refused. */
  | 'OVER_LIMIT'
  /** It is a local or staging site, which needs no place. */
  | 'STAGING'
  /** It has a place. */
  | 'TAKEN';

/** Why a site is not offered a release. */
export type SkipReason =
  /** The release is only for an audience that the site's key isn't in. */
  | 'AUDIENCE'
  /** The category is not published. */
  | 'CATEGORY_UNPUBLISHED'
  /** The release doesn't support this database, or needs a later one. */
  | 'DATABASE'
  /** The release is not published. */
  | 'DRAFT'
  /** The release's item in this stream is not published. */
  | 'ITEM_UNPUBLISHED'
  /** No item of the release is for this Joomla version. */
  | 'JOOMLA_VERSION'
  /** The key's entitlement has ended or doesn't cover the release, so a lower release that it may still download is offered first. */
  | 'LAPSED'
  /** The release is less stable than the site accepts. */
  | 'MATURITY'
  /** None of the release's items is in this stream. */
  | 'NOT_IN_STREAM'
  /** The release needs a later PHP. */
  | 'PHP_VERSION'
  /** The site must have a lower, required release first. */
  | 'REQUIRED_RELEASE'
  /** The release's rollout has not reached this site. */
  | 'ROLLOUT'
  /** The release's date has not come. */
  | 'SCHEDULED'
  /** The stream is disabled. */
  | 'STREAM_DISABLED'
  /** The release's item would harm the sites of this stream, and is kept out of its feed until it is mended. */
  | 'WITHHELD'
  /** The release was withdrawn. */
  | 'YANKED';

/** Why a file goes into its update stream. */
export type StreamSource =
  /** The call named the stream. */
  | 'GIVEN'
  /** Other versions of the file are in the stream. */
  | 'LINE'
  /** The manifest names the stream's URL. */
  | 'MANIFEST'
  /** The stream is made for the file. */
  | 'NEW'
  /** The stream's pattern picks the file. */
  | 'PATTERN';

/** What one import or export is about. Import what others name first: access levels, environments, categories, streams, item defaults, releases, items, customers, entitlements, Download IDs. */
export type TransferEntity =
  /** Access levels. */
  | 'ACCESS_LEVELS'
  /** Categories. */
  | 'CATEGORIES'
  /** Customers. */
  | 'CUSTOMERS'
  /** The download log, which can only be exported. */
  | 'DOWNLOADS'
  /** Download IDs. */
  | 'DOWNLOAD_IDS'
  /** Entitlements. */
  | 'ENTITLEMENTS'
  /** Environments. */
  | 'ENVIRONMENTS'
  /** Items. */
  | 'ITEMS'
  /** Item defaults. */
  | 'ITEM_DEFAULTS'
  /** Releases. */
  | 'RELEASES'
  /** Customers' sites, which can only be exported. */
  | 'SITES'
  /** Update streams. */
  | 'STREAMS';

/** A site that asks for updates. What is left out is taken to fit. */
export type UpdateCheckInput = {
  /** Its database, such as mariadb/10.6. */
  database?: string | null | undefined;
  /** Its Download ID. */
  dlid?: string | null | undefined;
  /** The version of the extension that it has, and names in its feed's URL. */
  installed?: string | null | undefined;
  /** Its Joomla version, such as 5.2.1. */
  joomla: string;
  /** Its minimum stability. STABLE unless given, as in Joomla. */
  minMaturity?: Maturity | null | undefined;
  /** Its PHP version. */
  php?: string | null | undefined;
  /** The host that it names in its feed's URL, such as example.com. */
  site?: string | null | undefined;
  /** The alias of the update stream that it reads. */
  stream: string;
};

/** Why a mutation was refused. Codes are stable. */
export type UserErrorCode =
  /** The customer may not download this item. */
  | 'ACCESS_REFUSED'
  /** An earlier call with this idempotency key has made the record. */
  | 'ALREADY_DONE'
  /** A value can be read in several ways, or matches several records. */
  | 'AMBIGUOUS'
  /** The archive stores paths or links in a way that Joomla doesn't unpack as it was meant. */
  | 'ARCHIVE_PATHS'
  /** The archive's entries, unpacked size or manifest are past one of the server's limits. */
  | 'ARCHIVE_TOO_BIG'
  /** The archive is damaged, encrypted, or has a path that leads outside it. */
  | 'ARCHIVE_UNREADABLE'
  /** The file has other bytes than were published under its name, and sites with those aren't offered it. */
  | 'BYTES_REPLACED'
  /** A declared checksum is not that of the file's bytes. */
  | 'CHECKSUM_MISMATCH'
  /** A package's child is no archive, or holds no manifest. */
  | 'CHILD_NOT_AN_EXTENSION'
  /** A package's child is too large to be checked, or is a bzip2 archive. */
  | 'CHILD_NOT_CHECKED'
  /** The write has a large or costly effect, and is made only when it comes with confirm: true. */
  | 'CONFIRMATION_REQUIRED'
  /** A stored file's bytes are not in storage. */
  | 'FILE_MISSING'
  /** A file of a paid edition is public, and nobody confirmed that. */
  | 'FREE_FILE_IN_PAID_LINE'
  /** The record has children, and the call didn't ask to delete them. */
  | 'HAS_CHILDREN'
  /** The manifest's type, element, folder or client is not the update stream's. */
  | 'IDENTITY_MISMATCH'
  /** The `installed` in the URL of the manifest's update server is not the manifest's version. */
  | 'INSTALLED_MISMATCH'
  /** A value is malformed or out of range. */
  | 'INVALID'
  /** The record's present state doesn't allow this. */
  | 'INVALID_STATE'
  /** Other records depend on this one. */
  | 'IN_USE'
  /** With the manifest's key prefix, the Download ID isn't sent as dlid. */
  | 'KEY_PREFIX'
  /** The manifest's key suffix runs into the key, or leaves a link's URL without an archive's extension. */
  | 'KEY_SUFFIX'
  /** The request is past one of the server's limits. */
  | 'LIMIT_EXCEEDED'
  /** The manifest lacks its version, a part of its identity or an element that Joomla needs, or has one that can't be used. */
  | 'MANIFEST_INCOMPLETE'
  /** The manifest is not XML that Joomla can read. */
  | 'MANIFEST_MALFORMED'
  /** The manifest doesn't have the name under which Joomla looks for it once it is installed. */
  | 'MANIFEST_NAME'
  /** The manifest has a <dlid> where Joomla won't see it. */
  | 'MISPLACED_DOWNLOAD_KEY'
  /** The manifest lists files or children that the archive lacks. */
  | 'MISSING_FILES'
  /** The release before supports Joomla versions that this one doesn't. */
  | 'NARROWER_JOOMLA_SUPPORT'
  /** The item is public, but its manifest has a <dlid>. */
  | 'NEEDLESS_DOWNLOAD_KEY'
  /** No site is offered the file: its stream or category is switched off, or another build comes first. */
  | 'NEVER_OFFERED'
  /** Joomla can't tell from the file name how to unpack the item. */
  | 'NOT_AN_ARCHIVE'
  /** The call gives a value that it would not apply to what is published already. */
  | 'NOT_APPLIED'
  /** The record that a value names doesn't exist. */
  | 'NOT_FOUND'
  /** A package is in no update stream. */
  | 'NOT_IN_STREAM'
  /** The item is protected, but its manifest has no <dlid>. */
  | 'NO_DOWNLOAD_KEY'
  /** A Joomla extension names no Joomla version, so no site is offered it. */
  | 'NO_JOOMLA_VERSION'
  /** The file is none of the seven types of Joomla extension. */
  | 'NO_MANIFEST'
  /** The manifest names no update server. */
  | 'NO_UPDATE_SERVER'
  /** The manifest lacks method="upgrade". */
  | 'NO_UPGRADE_METHOD'
  /** Some sites can't have a required release, and so are offered nothing above it. */
  | 'NO_WAY_FORWARD'
  /** A pre-release is for everyone, though the release before it has an audience. */
  | 'OPEN_AFTER_CLOSED'
  /** The manifest's update server is another stream's, to which it would move the sites. */
  | 'OTHER_STREAMS_SERVER'
  /** A paid file fits the pattern of a free edition's stream. */
  | 'PAID_FILE_IN_FREE_STREAM'
  /** The manifest's version is a placeholder that the build didn't fill in. */
  | 'PLACEHOLDER_VERSION'
  /** A value is missing. */
  | 'REQUIRED'
  /** An item fits more than one update stream. */
  | 'SEVERAL_STREAMS'
  /** Some sites pass a required release by, as when it is a draft or their edition has no file of it. */
  | 'SKIPS_REQUIRED'
  /** There is space or a line break inside <server>. */
  | 'SPACE_IN_SERVER'
  /** The record has changed since the revision that the call named. */
  | 'STALE_REVISION'
  /** The release or file was yanked, and publishing it again doesn't undo that. */
  | 'STAYS_YANKED'
  /** Another record has this value already. */
  | 'TAKEN'
  /** A value is longer than its field allows. */
  | 'TOO_LONG'
  /** A paid item is a link to a URL that can be guessed. */
  | 'UNGUARDED_LINK'
  /** The manifest's update server is none of the stream's URLs. */
  | 'UNKNOWN_UPDATE_SERVER'
  /** The manifest's version is not the release's. */
  | 'VERSION_MISMATCH'
  /** Joomla will rank this version against its author's likely intent. */
  | 'VERSION_ORDER'
  /** A build would reach older Joomla or PHP versions than the last one, and the call didn't name them. */
  | 'WIDER_SUPPORT'
  /** The end of the file's name is not that of its format, so Joomla can't unpack it. */
  | 'WRONG_FILE_EXTENSION'
  /** The type of the manifest's update server doesn't fit its URL. */
  | 'WRONG_SERVER_TYPE';

/** Where a file's environments or access level come from. */
export type ValueSource =
  /** It comes from another version of the file's edition, as a rule the nearest lower one. */
  | 'EARLIER_VERSION'
  /** The item of this name has it already. */
  | 'EXISTING_ITEM'
  /** A first file is public where nothing suggests a paid build. */
  | 'FIRST_PACKAGE'
  /** The call gave it. */
  | 'GIVEN'
  /** It comes from an item default of the category. */
  | 'ITEM_DEFAULT';

/** What a mutation warns of. Codes are stable. */
export type WarningCode =
  /** The call repeats an earlier one, and returned the record that exists. */
  | 'ALREADY_EXISTS'
  /** The archive stores paths or links in a way that Joomla doesn't unpack as it was meant. */
  | 'ARCHIVE_PATHS'
  /** The archive's entries, unpacked size or manifest are past one of the server's limits. */
  | 'ARCHIVE_TOO_BIG'
  /** The archive is damaged, encrypted, or has a path that leads outside it. */
  | 'ARCHIVE_UNREADABLE'
  /** The file has other bytes than were published under its name, and sites with those aren't offered it. */
  | 'BYTES_REPLACED'
  /** A declared checksum is not that of the file's bytes. */
  | 'CHECKSUM_MISMATCH'
  /** A package's child is no archive, or holds no manifest. */
  | 'CHILD_NOT_AN_EXTENSION'
  /** A package's child is too large to be checked, or is a bzip2 archive. */
  | 'CHILD_NOT_CHECKED'
  /** A stored file's bytes are not in storage. */
  | 'FILE_MISSING'
  /** A file of a paid edition is public, and nobody confirmed that. */
  | 'FREE_FILE_IN_PAID_LINE'
  /** The manifest's type, element, folder or client is not the update stream's. */
  | 'IDENTITY_MISMATCH'
  /** An import mended, left out or changed something. */
  | 'IMPORT_NOTICE'
  /** The `installed` in the URL of the manifest's update server is not the manifest's version. */
  | 'INSTALLED_MISMATCH'
  /** The customer's former primary Download ID was handed out, and works on as an add-on ID. */
  | 'KEY_KEPT'
  /** With the manifest's key prefix, the Download ID isn't sent as dlid. */
  | 'KEY_PREFIX'
  /** The manifest's key suffix runs into the key, or leaves a link's URL without an archive's extension. */
  | 'KEY_SUFFIX'
  /** The manifest lacks its version, a part of its identity or an element that Joomla needs, or has one that can't be used. */
  | 'MANIFEST_INCOMPLETE'
  /** The manifest is not XML that Joomla can read. */
  | 'MANIFEST_MALFORMED'
  /** The manifest doesn't have the name under which Joomla looks for it once it is installed. */
  | 'MANIFEST_NAME'
  /** The manifest has a <dlid> where Joomla won't see it. */
  | 'MISPLACED_DOWNLOAD_KEY'
  /** The manifest lists files or children that the archive lacks. */
  | 'MISSING_FILES'
  /** A custom value names an item that doesn't exist. */
  | 'MISSING_ITEM'
  /** A required custom field has no value in some records that exist. */
  | 'MISSING_VALUES'
  /** The release before supports Joomla versions that this one doesn't. */
  | 'NARROWER_JOOMLA_SUPPORT'
  /** The item is public, but its manifest has a <dlid>. */
  | 'NEEDLESS_DOWNLOAD_KEY'
  /** No site is offered the file: its stream or category is switched off, or another build comes first. */
  | 'NEVER_OFFERED'
  /** Joomla can't tell from the file name how to unpack the item. */
  | 'NOT_AN_ARCHIVE'
  /** A package is in no update stream. */
  | 'NOT_IN_STREAM'
  /** The item is protected, but its manifest has no <dlid>. */
  | 'NO_DOWNLOAD_KEY'
  /** The release has nothing to download. */
  | 'NO_ITEMS'
  /** A Joomla extension names no Joomla version, so no site is offered it. */
  | 'NO_JOOMLA_VERSION'
  /** The file is none of the seven types of Joomla extension. */
  | 'NO_MANIFEST'
  /** The manifest names no update server. */
  | 'NO_UPDATE_SERVER'
  /** The manifest lacks method="upgrade". */
  | 'NO_UPGRADE_METHOD'
  /** Some sites can't have a required release, and so are offered nothing above it. */
  | 'NO_WAY_FORWARD'
  /** A pre-release is for everyone, though the release before it has an audience. */
  | 'OPEN_AFTER_CLOSED'
  /** The order belongs to a customer with another email address, whose keys are left out. Or a customer who gave this address in a shop without proving it has given it up. */
  | 'OTHER_EMAIL'
  /** The customer came from another source, so their email address stays and their keys are left out. */
  | 'OTHER_SOURCE'
  /** The manifest's update server is another stream's, to which it would move the sites. */
  | 'OTHER_STREAMS_SERVER'
  /** The customer has another entitlement with no end, so this one's end will not end their access. */
  | 'OUTLASTED'
  /** A paid file fits the pattern of a free edition's stream. */
  | 'PAID_FILE_IN_FREE_STREAM'
  /** The manifest's version is a placeholder that the build didn't fill in. */
  | 'PLACEHOLDER_VERSION'
  /** The entitlement is revoked, and grants nothing. */
  | 'REVOKED'
  /** An item fits more than one update stream. */
  | 'SEVERAL_STREAMS'
  /** Some sites pass a required release by, as when it is a draft or their edition has no file of it. */
  | 'SKIPS_REQUIRED'
  /** There is space or a line break inside <server>. */
  | 'SPACE_IN_SERVER'
  /** The release or file was yanked, and publishing it again doesn't undo that. */
  | 'STAYS_YANKED'
  /** The element looks like one that Joomla will not match. */
  | 'SUSPECT_ELEMENT'
  /** A paid item is a link to a URL that can be guessed. */
  | 'UNGUARDED_LINK'
  /** The manifest's update server is none of the stream's URLs. */
  | 'UNKNOWN_UPDATE_SERVER'
  /** The manifest's version is not the release's. */
  | 'VERSION_MISMATCH'
  /** Joomla will rank this version against its author's likely intent. */
  | 'VERSION_ORDER'
  /** A build would reach older Joomla or PHP versions than the last one, and the call didn't name them. */
  | 'WIDER_SUPPORT'
  /** The end of the file's name is not that of its format, so Joomla can't unpack it. */
  | 'WRONG_FILE_EXTENSION'
  /** The type of the manifest's update server doesn't fit its URL. */
  | 'WRONG_SERVER_TYPE';

/** What 0 or 0000-00-00 means as the end of an entitlement. */
export type ZeroEnd =
  /** It is over, and the row grants nothing. */
  | 'ENDED'
  /** It never ends. */
  | 'NEVER';

export type FullErrorFragment = { code: UserErrorCode, field: Array<string> | null, message: string };

export type FullWarningFragment = { code: WarningCode, message: string };

export type SomeAliasesQueryVariables = Exact<{ [key: string]: never; }>;


export type SomeAliasesQuery = { category: { totalCount: number, nodes: Array<{ alias: string }> }, stream: { totalCount: number, nodes: Array<{ alias: string }> } };

export type StoredItemsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type StoredItemsQuery = { apiTokens: { totalCount: number }, items: { nodes: Array<{ url: string | null, sha256: string | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type AccessLevelCreateMutationVariables = Exact<{
  input: AccessLevelCreateInput;
}>;


export type AccessLevelCreateMutation = { accessLevelCreate: { accessLevel: { id: string, alias: string, title: string } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type StreamToCheckQueryVariables = Exact<{
  alias: string;
}>;


export type StreamToCheckQuery = { updateStream: { id: string } | null };

export type UpdateCheckQueryVariables = Exact<{
  input: UpdateCheckInput;
}>;


export type UpdateCheckQuery = { updateCheck: { offered: { version: string, maturity: Maturity, filename: string, downloadUrl: string } | null, skipped: Array<{ version: string, reason: SkipReason, message: string }>, download: { allowed: boolean, refusal: DownloadOutcome | null, guard: Guard | null, accessLevel: string | null, sitesUsed: number | null, maxSites: number | null, message: string } | null } };

export type PublicUrlQueryVariables = Exact<{ [key: string]: never; }>;


export type PublicUrlQuery = { publicUrl: string };

export type CustomerWithEmailQueryVariables = Exact<{
  email: string;
}>;


export type CustomerWithEmailQuery = { customer: { id: string } | null };

export type CustomerWithKeyQueryVariables = Exact<{
  key: string;
}>;


export type CustomerWithKeyQuery = { downloadId: { customer: { id: string } } | null };

export type CustomerForSupportQueryVariables = Exact<{
  id: string | number;
}>;


export type CustomerForSupportQuery = { customer: { email: string, name: string | null, blocked: boolean, downloadIds: { totalCount: number, nodes: Array<{ id: string, key: string, label: string | null, primary: boolean, enabled: boolean, replacedAt: string | null, lastUsedAt: string | null, accessLevel: { alias: string } | null }> }, entitlements: { totalCount: number, nodes: Array<{ status: EntitlementStatus, revokedReason: RevocationReason | null, startsAt: string | null, expiresAt: string | null, maxSites: number | null, source: string, externalId: string | null, accessLevel: { alias: string } }> }, siteLimits: Array<{ sitesUsed: number, maxSites: number | null, accessLevel: { alias: string } }>, sites: { totalCount: number, nodes: Array<{ id: string, name: string, place: SitePlace, joomla: string | null, firstSeenAt: string, lastSeenAt: string, installations: Array<{ stream: string, version: string | null }> }> } } | null };

export type CustomerTrafficQueryVariables = Exact<{
  id: string | number;
}>;


export type CustomerTrafficQuery = { suspectKeys: { nodes: Array<{ newNetworks: number, newSites: number, downloadId: { id: string } }> }, downloads: { totalCount: number, nodes: Array<{ at: string, outcome: DownloadOutcome, reason: DownloadReason | null, filename: string | null, site: string | null, address: string | null }> } };

export type DoctorQueryVariables = Exact<{ [key: string]: never; }>;


export type DoctorQuery = { catalogueProblems: Array<{ code: WarningCode, message: string, params: Record<string, unknown> }> };

export type EnvironmentAssignMutationVariables = Exact<{
  input: EnvironmentAssignmentInput;
  confirm?: boolean | null | undefined;
}>;


export type EnvironmentAssignMutation = { change: { itemCount: number | null, itemDefaultCount: number | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> } };

export type EnvironmentUnassignMutationVariables = Exact<{
  input: EnvironmentAssignmentInput;
  confirm?: boolean | null | undefined;
}>;


export type EnvironmentUnassignMutation = { change: { itemCount: number | null, itemDefaultCount: number | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> } };

export type EnvironmentChangeFragment = { itemCount: number | null, itemDefaultCount: number | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> };

export type GoLiveMutationVariables = Exact<{ [key: string]: never; }>;


export type GoLiveMutation = { restoreHoldLift: { lifted: boolean | null } };

export type JoomlaFeedImportMutationVariables = Exact<{
  input: JoomlaFeedImportInput;
  confirm?: boolean | null | undefined;
}>;


export type JoomlaFeedImportMutation = { joomlaFeedImport: { report: { streams: Array<{ alias: string, extension: string, xmlUrl: string }>, created: { categories: number, updateStreams: number, releases: number, items: number }, updated: { categories: number, updateStreams: number, releases: number, items: number } } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> } };

export type JoomlaFeedCountsFragment = { categories: number, updateStreams: number, releases: number, items: number };

export type ReleaseWithFilesQueryVariables = Exact<{
  category: string;
  version: string;
}>;


export type ReleaseWithFilesQuery = { category: { id: string } | null, release: { id: string, status: ReleaseStatus, items: Array<{ id: string, filename: string }> } | null };

export type ReleasePublishMutationVariables = Exact<{
  id: string | number;
  confirm?: boolean | null | undefined;
}>;


export type ReleasePublishMutation = { change: { release: { version: string, status: ReleaseStatus, releasedAt: string | null, pageUrl: string } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> } };

export type ReleaseYankMutationVariables = Exact<{
  id: string | number;
  confirm?: boolean | null | undefined;
}>;


export type ReleaseYankMutation = { change: { release: { version: string, status: ReleaseStatus, releasedAt: string | null, pageUrl: string } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> } };

export type ReleaseChangeFragment = { release: { version: string, status: ReleaseStatus, releasedAt: string | null, pageUrl: string } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> };

export type ItemSwitchMutationVariables = Exact<{
  id: string | number;
  published: boolean;
  confirm?: boolean | null | undefined;
}>;


export type ItemSwitchMutation = { change: { item: { filename: string, published: boolean } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> } };

export type ReleaseToRollOutQueryVariables = Exact<{
  category: string;
  version: string;
}>;


export type ReleaseToRollOutQuery = { category: { id: string } | null, release: { id: string, rollout: number } | null };

export type ReleaseRolloutMutationVariables = Exact<{
  id: string | number;
  rollout: number;
}>;


export type ReleaseRolloutMutation = { change: { release: { rollout: number, version: string, status: ReleaseStatus, releasedAt: string | null, pageUrl: string } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> } };

export type TokenFragment = { id: string, name: string, roles: Array<Role>, categoryIds: Array<string> | null, createdAt: string, expiresAt: string | null, revokedAt: string | null, lastUsedAt: string | null };

export type TokenCreateMutationVariables = Exact<{
  input: ApiTokenCreateInput;
}>;


export type TokenCreateMutation = { apiTokenCreate: { secret: string | null, apiToken: { id: string, name: string, roles: Array<Role>, categoryIds: Array<string> | null, createdAt: string, expiresAt: string | null, revokedAt: string | null, lastUsedAt: string | null } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type TokenRevokeMutationVariables = Exact<{
  id: string | number;
}>;


export type TokenRevokeMutation = { apiTokenRevoke: { apiToken: { id: string, name: string, roles: Array<Role>, categoryIds: Array<string> | null, createdAt: string, expiresAt: string | null, revokedAt: string | null, lastUsedAt: string | null } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type TokensQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type TokensQuery = { apiTokens: { nodes: Array<{ id: string, name: string, roles: Array<Role>, categoryIds: Array<string> | null, createdAt: string, expiresAt: string | null, revokedAt: string | null, lastUsedAt: string | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type TokenCategoryQueryVariables = Exact<{
  alias: string;
}>;


export type TokenCategoryQuery = { category: { id: string } | null };

export type ExportMutationVariables = Exact<{
  input: CatalogueExportInput;
}>;


export type ExportMutation = { catalogueExport: { export: { filename: string, size: number, rowCount: number, text: string | null, url: string | null } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ImportStartMutationVariables = Exact<{
  input: CatalogueImportInput;
  confirm?: boolean | null | undefined;
}>;


export type ImportStartMutation = { catalogueImport: { importRun: { id: string } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ImportProgressQueryVariables = Exact<{
  id: string | number;
}>;


export type ImportProgressQuery = { importRun: { status: ImportStatus, percentDone: number, counts: { rows: number } } | null };

export type ImportLinesFragment = { totalCount: number, nodes: Array<{ row: number | null, column: string | null, value: string | null, code: string | null, message: string }> };

export type ImportReportQueryVariables = Exact<{
  id: string | number;
}>;


export type ImportReportQuery = { importRun: { id: string, status: ImportStatus, dryRun: boolean, failureReason: string | null, needsConfirmation: boolean, reading: { encoding: string | null, dateOrder: DateOrder | null, decimalSeparator: string | null } | null, counts: { rows: number, added: number, updated: number, unchanged: number, skipped: number, rejected: number, revoked: number, createdMissing: number }, preview: Array<{ row: number, outcome: ImportOutcome, values: Array<{ field: string, value: string | null }> }>, problems: { totalCount: number, nodes: Array<{ row: number | null, column: string | null, value: string | null, code: string | null, message: string }> }, warnings: { totalCount: number, nodes: Array<{ row: number | null, column: string | null, value: string | null, code: string | null, message: string }> }, revoked: { totalCount: number, nodes: Array<{ row: number | null, column: string | null, value: string | null, code: string | null, message: string }> } } | null };

export type TemplatesNamedQueryVariables = Exact<{
  name: string;
}>;


export type TemplatesNamedQuery = { importTemplate: { id: string } | null, exportTemplate: { id: string } | null };

export type ImportTemplateCreateMutationVariables = Exact<{
  input: ImportTemplateCreateInput;
}>;


export type ImportTemplateCreateMutation = { saved: { userErrors: Array<{ message: string }> } };

export type ImportTemplateUpdateMutationVariables = Exact<{
  id: string | number;
  input: ImportTemplateUpdateInput;
}>;


export type ImportTemplateUpdateMutation = { saved: { userErrors: Array<{ message: string }> } };

export type ExportTemplateCreateMutationVariables = Exact<{
  input: ExportTemplateCreateInput;
}>;


export type ExportTemplateCreateMutation = { saved: { userErrors: Array<{ message: string }> } };

export type ExportTemplateUpdateMutationVariables = Exact<{
  id: string | number;
  input: ExportTemplateUpdateInput;
}>;


export type ExportTemplateUpdateMutation = { saved: { userErrors: Array<{ message: string }> } };

export type PublicationFragment = { category: string | null, categoryCreated: boolean, version: string | null, maturity: Maturity | null, status: ReleaseStatus | null, rollout: number | null, required: boolean | null, audience: string | null, availableToLapsed: boolean | null, scheduledFor: string | null, changed: boolean, prunedVersions: Array<string>, files: Array<{ filename: string, size: number, sha256: string, effect: PublishEffect | null, environments: Array<string>, environmentsSource: ValueSource | null, accessLevel: string | null, accessLevelSource: ValueSource | null, inheritedFrom: string | null, public: boolean | null, downloadUrl: string | null, manifest: { type: ExtensionType, element: string, folder: string | null, client: Client, version: string | null, name: string } | null, stream: { alias: string, source: StreamSource, xmlUrl: string, manifestSnippet: string } | null }> };

export type PackagePublishMutationVariables = Exact<{
  input: PackagePublishInput;
  confirm?: boolean | null | undefined;
}>;


export type PackagePublishMutation = { packagePublish: { report: { category: string | null, categoryCreated: boolean, version: string | null, maturity: Maturity | null, status: ReleaseStatus | null, rollout: number | null, required: boolean | null, audience: string | null, availableToLapsed: boolean | null, scheduledFor: string | null, changed: boolean, prunedVersions: Array<string>, files: Array<{ filename: string, size: number, sha256: string, effect: PublishEffect | null, environments: Array<string>, environmentsSource: ValueSource | null, accessLevel: string | null, accessLevelSource: ValueSource | null, inheritedFrom: string | null, public: boolean | null, downloadUrl: string | null, manifest: { type: ExtensionType, element: string, folder: string | null, client: Client, version: string | null, name: string } | null, stream: { alias: string, source: StreamSource, xmlUrl: string, manifestSnippet: string } | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }>, warnings: Array<{ code: WarningCode, message: string }> } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const FullErrorFragmentDoc = new TypedDocumentString(`
    fragment FullError on UserError {
  code
  field
  message
}
    `, {"fragmentName":"FullError"}) as unknown as TypedDocumentString<FullErrorFragment, unknown>;
export const FullWarningFragmentDoc = new TypedDocumentString(`
    fragment FullWarning on Warning {
  code
  message
}
    `, {"fragmentName":"FullWarning"}) as unknown as TypedDocumentString<FullWarningFragment, unknown>;
export const EnvironmentChangeFragmentDoc = new TypedDocumentString(`
    fragment EnvironmentChange on EnvironmentAssignmentPayload {
  itemCount
  itemDefaultCount
  userErrors {
    ...FullError
  }
  warnings {
    ...FullWarning
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}`, {"fragmentName":"EnvironmentChange"}) as unknown as TypedDocumentString<EnvironmentChangeFragment, unknown>;
export const JoomlaFeedCountsFragmentDoc = new TypedDocumentString(`
    fragment JoomlaFeedCounts on JoomlaFeedImportCounts {
  categories
  updateStreams
  releases
  items
}
    `, {"fragmentName":"JoomlaFeedCounts"}) as unknown as TypedDocumentString<JoomlaFeedCountsFragment, unknown>;
export const ReleaseChangeFragmentDoc = new TypedDocumentString(`
    fragment ReleaseChange on ReleasePayload {
  release {
    version
    status
    releasedAt
    pageUrl
  }
  userErrors {
    ...FullError
  }
  warnings {
    ...FullWarning
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}`, {"fragmentName":"ReleaseChange"}) as unknown as TypedDocumentString<ReleaseChangeFragment, unknown>;
export const TokenFragmentDoc = new TypedDocumentString(`
    fragment Token on ApiToken {
  id
  name
  roles
  categoryIds
  createdAt
  expiresAt
  revokedAt
  lastUsedAt
}
    `, {"fragmentName":"Token"}) as unknown as TypedDocumentString<TokenFragment, unknown>;
export const ImportLinesFragmentDoc = new TypedDocumentString(`
    fragment ImportLines on ImportEntryConnection {
  totalCount
  nodes {
    row
    column
    value
    code
    message
  }
}
    `, {"fragmentName":"ImportLines"}) as unknown as TypedDocumentString<ImportLinesFragment, unknown>;
export const PublicationFragmentDoc = new TypedDocumentString(`
    fragment Publication on PublishReport {
  category
  categoryCreated
  version
  maturity
  status
  rollout
  required
  audience
  availableToLapsed
  scheduledFor
  changed
  prunedVersions
  files {
    filename
    size
    sha256
    effect
    manifest {
      type
      element
      folder
      client
      version
      name
    }
    stream {
      alias
      source
      xmlUrl
      manifestSnippet
    }
    environments
    environmentsSource
    accessLevel
    accessLevelSource
    inheritedFrom
    public
    downloadUrl
  }
}
    `, {"fragmentName":"Publication"}) as unknown as TypedDocumentString<PublicationFragment, unknown>;
export const SomeAliasesDocument = new TypedDocumentString(`
    query SomeAliases {
  category: categories(first: 20) {
    totalCount
    nodes {
      alias
    }
  }
  stream: updateStreams(first: 20) {
    totalCount
    nodes {
      alias
    }
  }
}
    `) as unknown as TypedDocumentString<SomeAliasesQuery, SomeAliasesQueryVariables>;
export const StoredItemsDocument = new TypedDocumentString(`
    query StoredItems($after: String) {
  apiTokens(first: 0) {
    totalCount
  }
  items(after: $after) {
    nodes {
      url
      sha256
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<StoredItemsQuery, StoredItemsQueryVariables>;
export const AccessLevelCreateDocument = new TypedDocumentString(`
    mutation AccessLevelCreate($input: AccessLevelCreateInput!) {
  accessLevelCreate(input: $input) {
    accessLevel {
      id
      alias
      title
    }
    userErrors {
      ...FullError
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}`) as unknown as TypedDocumentString<AccessLevelCreateMutation, AccessLevelCreateMutationVariables>;
export const StreamToCheckDocument = new TypedDocumentString(`
    query StreamToCheck($alias: String!) {
  updateStream(alias: $alias) {
    id
  }
}
    `) as unknown as TypedDocumentString<StreamToCheckQuery, StreamToCheckQueryVariables>;
export const UpdateCheckDocument = new TypedDocumentString(`
    query UpdateCheck($input: UpdateCheckInput!) {
  updateCheck(input: $input) {
    offered {
      version
      maturity
      filename
      downloadUrl
    }
    skipped {
      version
      reason
      message
    }
    download {
      allowed
      refusal
      guard
      accessLevel
      sitesUsed
      maxSites
      message
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateCheckQuery, UpdateCheckQueryVariables>;
export const PublicUrlDocument = new TypedDocumentString(`
    query PublicUrl {
  publicUrl
}
    `) as unknown as TypedDocumentString<PublicUrlQuery, PublicUrlQueryVariables>;
export const CustomerWithEmailDocument = new TypedDocumentString(`
    query CustomerWithEmail($email: String!) {
  customer(email: $email) {
    id
  }
}
    `) as unknown as TypedDocumentString<CustomerWithEmailQuery, CustomerWithEmailQueryVariables>;
export const CustomerWithKeyDocument = new TypedDocumentString(`
    query CustomerWithKey($key: String!) {
  downloadId(key: $key) {
    customer {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CustomerWithKeyQuery, CustomerWithKeyQueryVariables>;
export const CustomerForSupportDocument = new TypedDocumentString(`
    query CustomerForSupport($id: ID!) {
  customer(id: $id) {
    email
    name
    blocked
    downloadIds(first: 20, orderBy: {field: CREATED_AT, direction: DESC}) {
      totalCount
      nodes {
        id
        key
        label
        primary
        enabled
        replacedAt
        lastUsedAt
        accessLevel {
          alias
        }
      }
    }
    entitlements(first: 20, orderBy: {field: EXPIRES_AT, direction: DESC}) {
      totalCount
      nodes {
        accessLevel {
          alias
        }
        status
        revokedReason
        startsAt
        expiresAt
        maxSites
        source
        externalId
      }
    }
    siteLimits {
      accessLevel {
        alias
      }
      sitesUsed
      maxSites
    }
    sites(first: 20, orderBy: {field: LAST_SEEN_AT, direction: DESC}) {
      totalCount
      nodes {
        id
        name
        place
        joomla
        firstSeenAt
        lastSeenAt
        installations {
          stream
          version
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<CustomerForSupportQuery, CustomerForSupportQueryVariables>;
export const CustomerTrafficDocument = new TypedDocumentString(`
    query CustomerTraffic($id: ID!) {
  suspectKeys(filter: {customerId: $id}) {
    nodes {
      downloadId {
        id
      }
      newNetworks
      newSites
    }
  }
  downloads(first: 10, filter: {customerId: $id}) {
    totalCount
    nodes {
      at
      outcome
      reason
      filename
      site
      address
    }
  }
}
    `) as unknown as TypedDocumentString<CustomerTrafficQuery, CustomerTrafficQueryVariables>;
export const DoctorDocument = new TypedDocumentString(`
    query Doctor {
  catalogueProblems {
    code
    message
    params
  }
}
    `) as unknown as TypedDocumentString<DoctorQuery, DoctorQueryVariables>;
export const EnvironmentAssignDocument = new TypedDocumentString(`
    mutation EnvironmentAssign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {
  change: environmentAssign(input: $input, confirm: $confirm) {
    ...EnvironmentChange
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}
fragment EnvironmentChange on EnvironmentAssignmentPayload {
  itemCount
  itemDefaultCount
  userErrors {
    ...FullError
  }
  warnings {
    ...FullWarning
  }
}`) as unknown as TypedDocumentString<EnvironmentAssignMutation, EnvironmentAssignMutationVariables>;
export const EnvironmentUnassignDocument = new TypedDocumentString(`
    mutation EnvironmentUnassign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {
  change: environmentUnassign(input: $input, confirm: $confirm) {
    ...EnvironmentChange
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}
fragment EnvironmentChange on EnvironmentAssignmentPayload {
  itemCount
  itemDefaultCount
  userErrors {
    ...FullError
  }
  warnings {
    ...FullWarning
  }
}`) as unknown as TypedDocumentString<EnvironmentUnassignMutation, EnvironmentUnassignMutationVariables>;
export const GoLiveDocument = new TypedDocumentString(`
    mutation GoLive {
  restoreHoldLift {
    lifted
  }
}
    `) as unknown as TypedDocumentString<GoLiveMutation, GoLiveMutationVariables>;
export const JoomlaFeedImportDocument = new TypedDocumentString(`
    mutation JoomlaFeedImport($input: JoomlaFeedImportInput!, $confirm: Boolean) {
  joomlaFeedImport(input: $input, confirm: $confirm) {
    report {
      streams {
        alias
        extension
        xmlUrl
      }
      created {
        ...JoomlaFeedCounts
      }
      updated {
        ...JoomlaFeedCounts
      }
    }
    userErrors {
      ...FullError
    }
    warnings {
      ...FullWarning
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}
fragment JoomlaFeedCounts on JoomlaFeedImportCounts {
  categories
  updateStreams
  releases
  items
}`) as unknown as TypedDocumentString<JoomlaFeedImportMutation, JoomlaFeedImportMutationVariables>;
export const ReleaseWithFilesDocument = new TypedDocumentString(`
    query ReleaseWithFiles($category: String!, $version: String!) {
  category(alias: $category) {
    id
  }
  release(category: $category, version: $version) {
    id
    status
    items {
      id
      filename
    }
  }
}
    `) as unknown as TypedDocumentString<ReleaseWithFilesQuery, ReleaseWithFilesQueryVariables>;
export const ReleasePublishDocument = new TypedDocumentString(`
    mutation ReleasePublish($id: ID!, $confirm: Boolean) {
  change: releasePublish(id: $id, confirm: $confirm) {
    ...ReleaseChange
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}
fragment ReleaseChange on ReleasePayload {
  release {
    version
    status
    releasedAt
    pageUrl
  }
  userErrors {
    ...FullError
  }
  warnings {
    ...FullWarning
  }
}`) as unknown as TypedDocumentString<ReleasePublishMutation, ReleasePublishMutationVariables>;
export const ReleaseYankDocument = new TypedDocumentString(`
    mutation ReleaseYank($id: ID!, $confirm: Boolean) {
  change: releaseYank(id: $id, confirm: $confirm) {
    ...ReleaseChange
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}
fragment ReleaseChange on ReleasePayload {
  release {
    version
    status
    releasedAt
    pageUrl
  }
  userErrors {
    ...FullError
  }
  warnings {
    ...FullWarning
  }
}`) as unknown as TypedDocumentString<ReleaseYankMutation, ReleaseYankMutationVariables>;
export const ItemSwitchDocument = new TypedDocumentString(`
    mutation ItemSwitch($id: ID!, $published: Boolean!, $confirm: Boolean) {
  change: itemUpdate(id: $id, input: {published: $published}, confirm: $confirm) {
    item {
      filename
      published
    }
    userErrors {
      ...FullError
    }
    warnings {
      ...FullWarning
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}`) as unknown as TypedDocumentString<ItemSwitchMutation, ItemSwitchMutationVariables>;
export const ReleaseToRollOutDocument = new TypedDocumentString(`
    query ReleaseToRollOut($category: String!, $version: String!) {
  category(alias: $category) {
    id
  }
  release(category: $category, version: $version) {
    id
    rollout
  }
}
    `) as unknown as TypedDocumentString<ReleaseToRollOutQuery, ReleaseToRollOutQueryVariables>;
export const ReleaseRolloutDocument = new TypedDocumentString(`
    mutation ReleaseRollout($id: ID!, $rollout: Int!) {
  change: releaseUpdate(id: $id, input: {rollout: $rollout}) {
    ...ReleaseChange
    release {
      rollout
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}
fragment ReleaseChange on ReleasePayload {
  release {
    version
    status
    releasedAt
    pageUrl
  }
  userErrors {
    ...FullError
  }
  warnings {
    ...FullWarning
  }
}`) as unknown as TypedDocumentString<ReleaseRolloutMutation, ReleaseRolloutMutationVariables>;
export const TokenCreateDocument = new TypedDocumentString(`
    mutation TokenCreate($input: ApiTokenCreateInput!) {
  apiTokenCreate(input: $input) {
    secret
    apiToken {
      ...Token
    }
    userErrors {
      ...FullError
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment Token on ApiToken {
  id
  name
  roles
  categoryIds
  createdAt
  expiresAt
  revokedAt
  lastUsedAt
}`) as unknown as TypedDocumentString<TokenCreateMutation, TokenCreateMutationVariables>;
export const TokenRevokeDocument = new TypedDocumentString(`
    mutation TokenRevoke($id: ID!) {
  apiTokenRevoke(id: $id) {
    apiToken {
      ...Token
    }
    userErrors {
      ...FullError
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment Token on ApiToken {
  id
  name
  roles
  categoryIds
  createdAt
  expiresAt
  revokedAt
  lastUsedAt
}`) as unknown as TypedDocumentString<TokenRevokeMutation, TokenRevokeMutationVariables>;
export const TokensDocument = new TypedDocumentString(`
    query Tokens($after: String) {
  apiTokens(after: $after) {
    nodes {
      ...Token
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Token on ApiToken {
  id
  name
  roles
  categoryIds
  createdAt
  expiresAt
  revokedAt
  lastUsedAt
}`) as unknown as TypedDocumentString<TokensQuery, TokensQueryVariables>;
export const TokenCategoryDocument = new TypedDocumentString(`
    query TokenCategory($alias: String!) {
  category(alias: $alias) {
    id
  }
}
    `) as unknown as TypedDocumentString<TokenCategoryQuery, TokenCategoryQueryVariables>;
export const ExportDocument = new TypedDocumentString(`
    mutation Export($input: CatalogueExportInput!) {
  catalogueExport(input: $input) {
    export {
      filename
      size
      rowCount
      text
      url
    }
    userErrors {
      ...FullError
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}`) as unknown as TypedDocumentString<ExportMutation, ExportMutationVariables>;
export const ImportStartDocument = new TypedDocumentString(`
    mutation ImportStart($input: CatalogueImportInput!, $confirm: Boolean) {
  catalogueImport(input: $input, confirm: $confirm) {
    importRun {
      id
    }
    userErrors {
      ...FullError
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}`) as unknown as TypedDocumentString<ImportStartMutation, ImportStartMutationVariables>;
export const ImportProgressDocument = new TypedDocumentString(`
    query ImportProgress($id: ID!) {
  importRun(id: $id) {
    status
    percentDone
    counts {
      rows
    }
  }
}
    `) as unknown as TypedDocumentString<ImportProgressQuery, ImportProgressQueryVariables>;
export const ImportReportDocument = new TypedDocumentString(`
    query ImportReport($id: ID!) {
  importRun(id: $id) {
    id
    status
    dryRun
    failureReason
    needsConfirmation
    reading {
      encoding
      dateOrder
      decimalSeparator
    }
    counts {
      rows
      added
      updated
      unchanged
      skipped
      rejected
      revoked
      createdMissing
    }
    preview {
      row
      outcome
      values {
        field
        value
      }
    }
    problems(first: 100) {
      ...ImportLines
    }
    warnings(first: 100) {
      ...ImportLines
    }
    revoked: log(first: 100, filter: {outcome: REVOKED}) {
      ...ImportLines
    }
  }
}
    fragment ImportLines on ImportEntryConnection {
  totalCount
  nodes {
    row
    column
    value
    code
    message
  }
}`) as unknown as TypedDocumentString<ImportReportQuery, ImportReportQueryVariables>;
export const TemplatesNamedDocument = new TypedDocumentString(`
    query TemplatesNamed($name: String!) {
  importTemplate(name: $name) {
    id
  }
  exportTemplate(name: $name) {
    id
  }
}
    `) as unknown as TypedDocumentString<TemplatesNamedQuery, TemplatesNamedQueryVariables>;
export const ImportTemplateCreateDocument = new TypedDocumentString(`
    mutation ImportTemplateCreate($input: ImportTemplateCreateInput!) {
  saved: importTemplateCreate(input: $input) {
    userErrors {
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ImportTemplateCreateMutation, ImportTemplateCreateMutationVariables>;
export const ImportTemplateUpdateDocument = new TypedDocumentString(`
    mutation ImportTemplateUpdate($id: ID!, $input: ImportTemplateUpdateInput!) {
  saved: importTemplateUpdate(id: $id, input: $input) {
    userErrors {
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ImportTemplateUpdateMutation, ImportTemplateUpdateMutationVariables>;
export const ExportTemplateCreateDocument = new TypedDocumentString(`
    mutation ExportTemplateCreate($input: ExportTemplateCreateInput!) {
  saved: exportTemplateCreate(input: $input) {
    userErrors {
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ExportTemplateCreateMutation, ExportTemplateCreateMutationVariables>;
export const ExportTemplateUpdateDocument = new TypedDocumentString(`
    mutation ExportTemplateUpdate($id: ID!, $input: ExportTemplateUpdateInput!) {
  saved: exportTemplateUpdate(id: $id, input: $input) {
    userErrors {
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ExportTemplateUpdateMutation, ExportTemplateUpdateMutationVariables>;
export const PackagePublishDocument = new TypedDocumentString(`
    mutation PackagePublish($input: PackagePublishInput!, $confirm: Boolean) {
  packagePublish(input: $input, confirm: $confirm) {
    report {
      ...Publication
    }
    userErrors {
      ...FullError
    }
    warnings {
      ...FullWarning
    }
  }
}
    fragment FullError on UserError {
  code
  field
  message
}
fragment FullWarning on Warning {
  code
  message
}
fragment Publication on PublishReport {
  category
  categoryCreated
  version
  maturity
  status
  rollout
  required
  audience
  availableToLapsed
  scheduledFor
  changed
  prunedVersions
  files {
    filename
    size
    sha256
    effect
    manifest {
      type
      element
      folder
      client
      version
      name
    }
    stream {
      alias
      source
      xmlUrl
      manifestSnippet
    }
    environments
    environmentsSource
    accessLevel
    accessLevelSource
    inheritedFrom
    public
    downloadUrl
  }
}`) as unknown as TypedDocumentString<PackagePublishMutation, PackagePublishMutationVariables>;