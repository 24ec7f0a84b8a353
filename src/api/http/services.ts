import type { Logger } from "pino";
import type { AccessLevels } from "../../licensing/access-levels.js";
import type { ApiTokens } from "../../platform/auth/api-tokens.js";
import type { Authenticator } from "../../platform/auth/authenticator.js";
import type { Customers } from "../../licensing/customers.js";
import type { DownloadIds } from "../../licensing/download-ids.js";
import type { Entitlements } from "../../licensing/entitlements.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import type { Sales } from "../../licensing/sales.js";
import type { Categories } from "../../catalogue/categories.js";
import type { EnvironmentAssignment } from "../../catalogue/environment-assignment.js";
import type { Environments } from "../../catalogue/environments.js";
import type { ItemDefaults } from "../../catalogue/item-defaults.js";
import type { Items } from "../../catalogue/items.js";
import type { Releases } from "../../catalogue/releases.js";
import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import type { UpdateStreams } from "../../catalogue/update-streams.js";
import type { Config } from "../../config.js";
import type { DownloadGate } from "../../delivery/downloads/download-gate.js";
import type { DownloadLinks } from "../../delivery/downloads/download-links.js";
import type { DownloadLog } from "../../delivery/downloads/download-log.js";
import type { Statistics } from "../../delivery/downloads/statistics.js";
import type { TrafficRecorder } from "../../delivery/downloads/traffic-recorder.js";
import type { UpdateChecker } from "../../delivery/downloads/update-check.js";
import type { Feeds } from "../../delivery/feeds/feeds.js";
import type { Links } from "../../delivery/links.js";
import type { LiveCatalogue } from "../../delivery/read-model/live-catalogue.js";
import type { FieldServices } from "../../customisation/fields/field-services.js";
import type { CustomerErasure } from "../../operations/customer-erasure.js";
import type { CustomerMerge } from "../../operations/customer-merge.js";
import type { Metrics } from "../../operations/metrics.js";
import type { FileServices } from "../../catalogue/files/file-services.js";
import type { BackupServices } from "../../operations/backup-services.js";
import type { PublishingServices } from "../../publishing/publishing-services.js";
import type { AuditLog } from "../../platform/records/audit-log.js";
import type { Clock } from "../../runtime/clock.js";
import type { PageServices } from "../../delivery/pages/page-services.js";
import type { FeedImportServices } from "../../transfer/joomla-feed/feed-import-services.js";
import type { TransferServices } from "../../transfer/transfer-services.js";

/** All that a door may call. The database is not among them. */
export interface Services
  extends
    FieldServices,
    FileServices,
    PublishingServices,
    TransferServices,
    FeedImportServices,
    PageServices,
    BackupServices {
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
  auditLog: AuditLog;
  accessLevels: AccessLevels;
  customers: Customers;
  entitlements: Entitlements;
  downloadIds: DownloadIds;
  customerErasure: CustomerErasure;
  customerMerge: CustomerMerge;
  sales: Sales;

  vendorSettings: VendorSettings;
  categories: Categories;
  releases: Releases;
  items: Items;
  itemDefaults: ItemDefaults;
  environments: Environments;
  environmentAssignment: EnvironmentAssignment;
  updateStreams: UpdateStreams;

  liveCatalogue: LiveCatalogue;
  feeds: Feeds;
  downloadGate: DownloadGate;
  downloadLinks: DownloadLinks;
  downloadLog: DownloadLog;
  trafficRecorder: TrafficRecorder;
  statistics: Statistics;
  updateChecker: UpdateChecker;
}
