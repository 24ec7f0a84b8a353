import { pick } from "es-toolkit";
import type { ArsIds } from "../../../ars/ars-ids.js";
import type { ArsDirectories } from "../../../ars/directories.js";
import type { Doctor } from "../../../catalogue/doctor.js";
import type { EnvironmentAssignment } from "../../../catalogue/environment-assignment.js";
import type { StreamItems } from "../../../catalogue/stream-items.js";
import type { VendorSettings } from "../../../catalogue/vendor-settings.js";
import type { FieldDefinitions } from "../../../customisation/fields/field-definitions.js";
import type { DownloadLinks } from "../../../delivery/downloads/download-links.js";
import type { DownloadLog } from "../../../delivery/downloads/download-log.js";
import type { Statistics } from "../../../delivery/downloads/statistics.js";
import type { UpdateChecker } from "../../../delivery/downloads/update-check.js";
import type { StreamPaths } from "../../../delivery/feeds/stream-paths.js";
import type { Links } from "../../../delivery/links.js";
import type { SignIns } from "../../../delivery/pages/account/sign-ins.js";
import type { MailSettings } from "../../../integrations/mail/mail-settings.js";
import type { Mail } from "../../../integrations/mail/mail.js";
import type { Webhooks } from "../../../integrations/webhooks/webhooks.js";
import type { ShopEvents } from "../../../integrations/shops/shop-events.js";
import type { Shops } from "../../../integrations/shops/shops.js";
import type { LeakReport } from "../../../delivery/sites/leak-report.js";
import type { SiteRegister } from "../../../delivery/sites/site-register.js";
import type { VersionsInUse } from "../../../delivery/sites/versions-in-use.js";
import type { DownloadIds } from "../../../licensing/download-ids.js";
import type { Entitlements } from "../../../licensing/entitlements.js";
import type { Sales } from "../../../licensing/sales.js";
import type { GoingLive } from "../../../operations/backup/going-live.js";
import type { CustomerErasure } from "../../../operations/customer-erasure.js";
import type { CustomerMerge } from "../../../operations/customer-merge.js";
import type { Jobs } from "../../../operations/jobs.js";
import type { ApiTokens } from "../../../platform/auth/api-tokens.js";
import type { Records } from "../../../platform/records/record-service.js";
import type { PackageItems } from "../../../publishing/package-items.js";
import type { PublishService } from "../../../publishing/publish-service.js";
import type { Entities } from "../../../transfer/entities/entities.js";
import type { Exports } from "../../../transfer/export/exports.js";
import type { ImportRuns } from "../../../transfer/import/import-runs.js";
import type { Imports } from "../../../transfer/import/imports.js";
import type { Clock } from "../../../runtime/clock.js";
import type { FeedImport } from "../../../transfer/joomla-feed/feed-import.js";
import type { ExportOptions, ImportOptions } from "../../../transfer/options.js";
import type { Templates } from "../../../transfer/templates.js";

/** The services that resolvers can ask for. A plain record needs no entry, since `records` serves it. */
export interface ApiServices {
  records: Records;
  links: Links;
  clock: Clock;
  apiTokens: ApiTokens;
  arsDirectories: ArsDirectories;
  arsIds: ArsIds;
  customerErasure: CustomerErasure;
  customerMerge: CustomerMerge;
  doctor: Doctor;
  downloadIds: DownloadIds;
  downloadLinks: DownloadLinks;
  downloadLog: DownloadLog;
  entitlements: Entitlements;
  environmentAssignment: EnvironmentAssignment;
  exports: Exports;
  exportTemplates: Templates<ExportOptions>;
  feedImport: FeedImport;
  fieldDefinitions: FieldDefinitions;
  goingLive: GoingLive;
  importRuns: ImportRuns;
  imports: Imports;
  importTemplates: Templates<ImportOptions>;
  jobs: Jobs;
  mail: Mail;
  mailSettings: MailSettings;
  leakReport: LeakReport;
  packageItems: PackageItems;
  publishService: PublishService;
  sales: Sales;
  shopEvents: ShopEvents;
  shops: Shops;
  signIns: SignIns;
  siteRegister: SiteRegister;
  statistics: Statistics;
  streamItems: StreamItems;
  streamPaths: StreamPaths;
  transferEntities: Entities;
  updateChecker: UpdateChecker;
  vendorSettings: VendorSettings;
  versionsInUse: VersionsInUse;
  webhooks: Webhooks;
}

export type ResolverClass = new (services: ApiServices) => object;

/** The base of a resolver that needs services. With `extends uses("links")` it has `this.links`, and no other. */
export function uses<Name extends keyof ApiServices>(...names: Name[]) {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Its properties depend on the names.
  class ServiceUser {
    constructor(services: ApiServices) {
      Object.assign(this, pick(services, names));
    }
  }
  return ServiceUser as new (services: ApiServices) => Readonly<Pick<ApiServices, Name>>;
}
