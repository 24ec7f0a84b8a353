import type { Logger } from "pino";
import type { Doctor } from "../../catalogue/doctor.js";
import type { EnvironmentAssignment } from "../../catalogue/environment-assignment.js";
import type { Uploads } from "../../catalogue/files/uploads.js";
import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import type { Config } from "../../config.js";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import type { FieldDefinitions } from "../../customisation/fields/field-definitions.js";
import type { DownloadGate } from "../../delivery/downloads/download-gate.js";
import type { DownloadLinks } from "../../delivery/downloads/download-links.js";
import type { DownloadLog } from "../../delivery/downloads/download-log.js";
import type { Statistics } from "../../delivery/downloads/statistics.js";
import type { TrafficRecorder } from "../../delivery/downloads/traffic-recorder.js";
import type { UpdateChecker } from "../../delivery/downloads/update-check.js";
import type { Feeds } from "../../delivery/feeds/feeds.js";
import type { StreamPaths } from "../../delivery/feeds/stream-paths.js";
import type { Links } from "../../delivery/links.js";
import type { AccountSecrets } from "../../delivery/pages/account/account-secrets.js";
import type { Account } from "../../delivery/pages/account/account.js";
import type { SignIns } from "../../delivery/pages/account/sign-ins.js";
import type { JsonFeeds } from "../../delivery/feeds/hidden-references.js";
import type { PageRenderer } from "../../delivery/pages/page-renderer.js";
import type { PublicPages } from "../../delivery/pages/public-pages.js";
import type { Theme } from "../../delivery/pages/theme.js";
import type { LiveCatalogue } from "../../delivery/read-model/live-catalogue.js";
import type { Customer } from "../../licensing/customers.js";
import type { DownloadIds } from "../../licensing/download-ids.js";
import type { Entitlements } from "../../licensing/entitlements.js";
import type { Sales } from "../../licensing/sales.js";
import type { Backups } from "../../operations/backup/backups.js";
import type { CustomerErasure } from "../../operations/customer-erasure.js";
import type { CustomerMerge } from "../../operations/customer-merge.js";
import type { Metrics } from "../../operations/metrics.js";
import type { ApiTokens } from "../../platform/auth/api-tokens.js";
import type { Authenticator } from "../../platform/auth/authenticator.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import type { FileLinks } from "../../platform/storage/file-links.js";
import type { HotFiles } from "../../platform/storage/hot-files.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import type { TempFiles } from "../../platform/storage/temp-files.js";
import type { PackageItems } from "../../publishing/package-items.js";
import type { PublishService } from "../../publishing/publish-service.js";
import type { Clock } from "../../runtime/clock.js";
import type { Entities } from "../../transfer/entities/entities.js";
import type { Exports } from "../../transfer/export/exports.js";
import type { ImportRuns } from "../../transfer/import/import-runs.js";
import type { Imports } from "../../transfer/import/imports.js";
import type { FeedImport } from "../../transfer/joomla-feed/feed-import.js";
import type { ExportOptions, ImportOptions } from "../../transfer/options.js";
import type { Templates } from "../../transfer/templates.js";

/** All that the doors may call. The database is not among them. */
export interface Services {
  config: Config;
  logger: Logger;
  clock: Clock;
  links: Links;
  isReady: () => boolean;
  /** Calls the listener after each write, on this node or another. */
  onChange: (listener: () => void) => void;
  metrics: Metrics;

  authenticator: Authenticator;
  refusalLimiter: RefusalLimiter;
  apiTokens: ApiTokens;
  entitlements: Entitlements;
  downloadIds: DownloadIds;
  customerErasure: CustomerErasure;
  customerMerge: CustomerMerge;
  sales: Sales;

  vendorSettings: VendorSettings;
  environmentAssignment: EnvironmentAssignment;

  liveCatalogue: LiveCatalogue;
  feeds: Feeds;
  downloadGate: DownloadGate;
  downloadLinks: DownloadLinks;
  downloadLog: DownloadLog;
  trafficRecorder: TrafficRecorder;
  statistics: Statistics;
  updateChecker: UpdateChecker;

  storage: FileStorage;
  tempFiles: TempFiles;
  uploads: Uploads;
  fileLinks: FileLinks;
  hotFiles: HotFiles;

  fieldDefinitions: FieldDefinitions;
  customFields: CustomFields;

  theme: Theme;
  pageRenderer: PageRenderer;
  publicPages: PublicPages;
  jsonFeeds: JsonFeeds;
  accountSecrets: AccountSecrets;
  signIns: SignIns;
  accountOf: (customer: Customer) => Account;

  backups: Backups;

  packageItems: PackageItems;
  publishService: PublishService;
  doctor: Doctor;

  feedImport: FeedImport;
  streamPaths: StreamPaths;

  transferEntities: Entities;
  imports: Imports;
  importRuns: ImportRuns;
  importTemplates: Templates<ImportOptions>;
  exports: Exports;
  exportTemplates: Templates<ExportOptions>;
}
