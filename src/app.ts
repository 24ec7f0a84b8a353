// The composition root: each service is built once, here, and handed what it needs by name.
import { pino, type Logger } from "pino";
import { graphqlRoutes } from "./api/graphql/endpoint.js";
import type { ApiServices } from "./api/graphql/kit/services.js";
import { arsImportRoute } from "./api/http/ars/import.js";
import { arsApiRoutes } from "./api/http/ars/json-api.js";
import { arsUrlHandler } from "./api/http/ars/urls.js";
import { backupRoutes } from "./api/http/backup.js";
import { clientFileRoutes } from "./api/http/client-file.js";
import { consoleRoutes } from "./api/http/console.js";
import { downloadStatusRoute } from "./api/http/download-status.js";
import { downloadRoutes, downloadSender } from "./api/http/downloads.js";
import { exportRoutes } from "./api/http/exports.js";
import { FeedSender } from "./api/http/feed-sender.js";
import { feedRoutes } from "./api/http/feeds.js";
import { fileRoutes } from "./api/http/files.js";
import { healthRoutes } from "./api/http/health.js";
import { Listener } from "./api/http/listener.js";
import { accountRoutes } from "./api/http/pages/account.js";
import { lostDownloadIdRoute } from "./api/http/pages/lost-download-id.js";
import { catalogueRoutes, categoryListHandler, pageScope } from "./api/http/pages/pages.js";
import { signInRoutes } from "./api/http/pages/sign-in.js";
import { Viewers } from "./api/http/pages/viewers.js";
import { shopRoutes } from "./api/http/shops.js";
import { publishTokenRoute } from "./api/http/publish-token.js";
import { uploadRoutes } from "./api/http/uploads.js";
import { createWebApp, handleUnrouted } from "./api/http/web-app.js";
import { JsonApi } from "./ars/api/json-api.js";
import { ArsIds, findStreamIdByArsUrl } from "./ars/ars-ids.js";
import { ArsDirectories } from "./ars/directories.js";
import { ArsImport } from "./ars/import/ars-import.js";
import { eraseFromArs } from "./ars/import/erased-users.js";
import { ArsUrls } from "./ars/urls/ars-urls.js";
import { CatalogueReview, type LoadServerDirectory } from "./catalogue/catalogue-review.js";
import { Doctor } from "./catalogue/doctor.js";
import { EnvironmentAssignment } from "./catalogue/environment-assignment.js";
import { FileRegister } from "./catalogue/files/file-register.js";
import { Uploads } from "./catalogue/files/uploads.js";
import { itemKind } from "./catalogue/items.js";
import { StreamItems } from "./catalogue/stream-items.js";
import { updateStreamKind } from "./catalogue/update-streams.js";
import { VendorSettings } from "./catalogue/vendor-settings.js";
import type { Config } from "./config.js";
import { CustomFields } from "./customisation/fields/custom-fields.js";
import { FieldDefinitions } from "./customisation/fields/field-definitions.js";
import { customValueCheck } from "./customisation/fields/value-check.js";
import { startPlugins } from "./customisation/plugins/plugin-host.js";
import { loadPlugins } from "./customisation/plugins/plugin-loader.js";
import { DownloadGate } from "./delivery/downloads/download-gate.js";
import { DownloadLinks } from "./delivery/downloads/download-links.js";
import { DownloadLog } from "./delivery/downloads/download-log.js";
import { DownloadStatus } from "./delivery/downloads/download-status.js";
import { LinkSigner } from "./delivery/downloads/link-signer.js";
import { Statistics } from "./delivery/downloads/statistics.js";
import { TrafficRecorder } from "./delivery/downloads/traffic-recorder.js";
import { UpdateChecker } from "./delivery/downloads/update-check.js";
import { Feeds } from "./delivery/feeds/feeds.js";
import { findStreamPath } from "./delivery/feeds/stream-path-kind.js";
import { StreamPaths } from "./delivery/feeds/stream-paths.js";
import { Links } from "./delivery/links.js";
import { AccountSecrets } from "./delivery/pages/account/account-secrets.js";
import { Account } from "./delivery/pages/account/account.js";
import { SignIns } from "./delivery/pages/account/sign-ins.js";
import { Submissions } from "./delivery/pages/account/submissions.js";
import { Languages } from "./delivery/pages/languages/languages.js";
import { PageRenderer } from "./delivery/pages/page-renderer.js";
import { PublicPages } from "./delivery/pages/public-pages.js";
import { Theme } from "./delivery/pages/theme.js";
import { LiveCatalogue } from "./delivery/read-model/live-catalogue.js";
import { Letters } from "./integrations/mail/letters.js";
import { MailSettings } from "./integrations/mail/mail-settings.js";
import { Mail } from "./integrations/mail/mail.js";
import { Smtp } from "./integrations/mail/smtp.js";
import { Webhooks } from "./integrations/webhooks/webhooks.js";
import { eraseFromShops } from "./integrations/shops/erasure.js";
import { shopJobKinds } from "./integrations/shops/event-jobs.js";
import { ShopInbox } from "./integrations/shops/inbox.js";
import { MemberSignIn } from "./integrations/shops/members/sign-in.js";
import { ShopEvents } from "./integrations/shops/shop-events.js";
import { Shops } from "./integrations/shops/shops.js";
import { IssuerKeys } from "./integrations/ci/issuer-keys.js";
import { TokenExchange } from "./integrations/ci/token-exchange.js";
import { LeakReport } from "./delivery/sites/leak-report.js";
import { SiteLimits } from "./delivery/sites/site-limits.js";
import { SiteRegister } from "./delivery/sites/site-register.js";
import { SiteTraffic } from "./delivery/sites/site-traffic.js";
import { VersionsInUse } from "./delivery/sites/versions-in-use.js";
import { installBuiltInLevels } from "./licensing/access-levels.js";
import { customerKind, type Customer } from "./licensing/customers.js";
import { DownloadIds } from "./licensing/download-ids.js";
import { Entitlements } from "./licensing/entitlements.js";
import { KeyAccessCache } from "./licensing/key-access-cache.js";
import { findLinkedCustomers } from "./licensing/linked-customers.js";
import { Sales } from "./licensing/sales.js";
import { Backups } from "./operations/backup/backups.js";
import { GoingLive } from "./operations/backup/going-live.js";
import { CustomerErasure } from "./operations/customer-erasure.js";
import { CustomerMerge } from "./operations/customer-merge.js";
import { Jobs } from "./operations/jobs.js";
import { Metrics } from "./operations/metrics.js";
import { keepTempFilesClear, scheduleTimedWork } from "./operations/timed-work.js";
import { ensureAdminToken } from "./platform/auth/admin-token-file.js";
import { ApiTokens } from "./platform/auth/api-tokens.js";
import { Authenticator } from "./platform/auth/authenticator.js";
import { RefusalLimiter } from "./platform/auth/refusal-limiter.js";
import { CacheInvalidation } from "./platform/db/cache-invalidation.js";
import { openDatabase, type Db } from "./platform/db/database.js";
import { JobRunner } from "./platform/jobs/job-runner.js";
import { JobTable } from "./platform/jobs/job-table.js";
import { loadSigningSecret } from "./platform/db/signing-secret.js";
import { Records } from "./platform/records/record-service.js";
import { RecordStore, type WriteRules } from "./platform/records/record-store.js";
import { FileLinks } from "./platform/storage/file-links.js";
import { HotFiles } from "./platform/storage/hot-files.js";
import { openStorage } from "./platform/storage/open-storage.js";
import { PackageItems } from "./publishing/package-items.js";
import { PackageReader } from "./publishing/package-reader.js";
import { PublishService } from "./publishing/publish-service.js";
import { UpdateServers } from "./publishing/update-servers.js";
import type { Clock } from "./runtime/clock.js";
import { guardedClient } from "./runtime/http-client.js";
import { WorkerPool } from "./runtime/worker-pool.js";
import { Entities } from "./transfer/entities/entities.js";
import { Exports } from "./transfer/export/exports.js";
import { ImportRuns } from "./transfer/import/import-runs.js";
import { Imports } from "./transfer/import/imports.js";
import { scrubImportReports } from "./transfer/import/scrub-reports.js";
import { FeedImport } from "./transfer/joomla-feed/feed-import.js";
import { exportTemplatesOf, importTemplatesOf } from "./transfer/template-kinds.js";

export interface ServerOptions {
  clock?: Clock;
  logger?: Logger;
}

type OnStop = (stop: () => unknown) => void;

/** Builds every service. Their order is that of their dependencies, and they stop in the opposite one. */
async function buildServices(
  config: Config,
  url: string,
  { clock = Date.now, ...options }: ServerOptions,
  onStop: OnStop,
) {
  const { limits } = config;
  const isEmbedded = config.databaseUrl === undefined;
  const logger =
    options.logger ??
    pino({ level: config.logLevel, base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);
  const links = new Links(config.publicUrl ?? url);
  const { plugins, fieldTypes } = await loadPlugins(config.plugins);

  // The platform
  const database = await openDatabase(config);
  onStop(database.close);
  for (const warning of database.warnings) logger.warn(warning);
  const changes = new CacheInvalidation(database.noticeClient, logger, database.engineEvents);
  onStop(() => changes.stop());
  await changes.start();
  const isReady = () => changes.isCurrent();
  const findStreamOfArsUrl = async (oldUrl: string, db: Db) =>
    (await findStreamPath(db, oldUrl))?.streamId ?? findStreamIdByArsUrl(db, oldUrl);
  const loadServers: LoadServerDirectory = (db, manifests) =>
    UpdateServers.load({ links, findStreamOfArsUrl }, db, manifests);
  const workerPool = new WorkerPool();
  onStop(() => workerPool.stop());
  const rules: WriteRules = {
    checkCustomValues: customValueCheck(fieldTypes),
    reviewerFor: (write) => new CatalogueReview(write, loadServers),
    findLinkedCustomers,
  };
  const store = new RecordStore(database, changes, clock, rules, workerPool);
  const jobRunner = new JobRunner({
    table: new JobTable(store.db, store.transactions),
    clock,
    logger,
    isOnlyNode: isEmbedded,
  });
  store.onJobsAdded = () => jobRunner.wake();
  const outgoing = guardedClient(config.allowedPrivateHosts);
  const lists = { store, limitedRead: database.limitedRead, maxPageSize: limits.pageSize };
  const records = new Records(lists);
  await installBuiltInLevels(store.db);
  if (!config.adminToken) await ensureAdminToken(store, config.dataDir);
  const signingSecret = await loadSigningSecret(store.db);
  const refusalLimiter = new RefusalLimiter(limits.refusalsPerMinute, clock);
  const fileLinks = new FileLinks(signingSecret, clock);
  const { storage, tempFiles } = await openStorage(
    config,
    clock,
    (file) => links.base + fileLinks.sign(file),
    (text) => logger.warn(text),
  );
  // The embedded database locks the data folder, so no other process can be writing there.
  onStop(keepTempFilesClear(tempFiles, !isEmbedded));

  // Customisation, licensing and the catalogue
  const customFields = new CustomFields(store, fieldTypes, logger);
  const customers = records.of(customerKind);
  const entitlements = new Entitlements(lists);
  const downloadIds = new DownloadIds(lists);
  const grants = new KeyAccessCache(store);
  const theme = new Theme(config.themeDir, logger);
  const vendorSettings = new VendorSettings(store, () => theme.languages());
  const items = records.of(itemKind);
  const updateStreams = records.of(updateStreamKind);
  const fileRegister = new FileRegister(store, storage);
  const uploads = new Uploads({ store, storage, tempFiles, register: fileRegister, largestUpload: limits.uploadBytes });

  // Delivery
  const liveCatalogue = new LiveCatalogue(store);
  const feeds = new Feeds({ store, liveCatalogue, vendorSettings, customFields, grants, links });
  const linkSigner = new LinkSigner(signingSecret);
  const siteTraffic = new SiteTraffic(store, vendorSettings);
  const trafficRecorder = new TrafficRecorder(store, siteTraffic, config, logger);
  const siteLimits = new SiteLimits({ store, grants, vendorSettings, siteTraffic, isOnlyNode: isEmbedded });
  const siteRegister = new SiteRegister(lists, trafficRecorder, siteLimits);
  const leakReport = new LeakReport(lists, trafficRecorder);
  const downloadLinks = new DownloadLinks({ store, grants, liveCatalogue, linkSigner, links });
  const downloadLog = new DownloadLog(lists, trafficRecorder);
  const languages = new Languages(vendorSettings, theme);
  const pageRenderer = new PageRenderer({
    store,
    vendorSettings,
    customFields,
    liveCatalogue,
    grants,
    languages,
    links,
    theme,
  });
  const accountSecrets = new AccountSecrets(signingSecret);
  const signIns = new SignIns({ store, links, accountSecrets });
  const forAccounts = {
    siteRegister,
    store,
    customers,
    entitlements,
    downloadIds,
    downloadLinks,
    grants,
    liveCatalogue,
    customFields,
  };

  // Publishing and transfer
  const packageReader = new PackageReader({ limits, storage, workerPool });
  const transferEntities = new Entities(customFields, links);
  const importTemplates = importTemplatesOf(lists, transferEntities, limits);
  const exportTemplates = exportTemplatesOf(lists, transferEntities, limits);
  const importRuns = new ImportRuns(lists, isEmbedded);
  const imports = new Imports({
    workerPool,
    limits,
    importDir: config.importDir,
    store,
    uploads,
    storage,
    tempFiles,
    importRuns,
    importTemplates,
  });
  onStop(() => imports.stop());
  onStop(() => trafficRecorder.close());
  const arsIds = new ArsIds(store);
  const arsDirectories = new ArsDirectories(store, config.importDir);

  // Integrations
  const webhooks = new Webhooks({
    ...lists,
    outgoing,
    allowedPrivateHosts: config.allowedPrivateHosts,
    jobRunner,
    logger,
  });
  webhooks.start();
  const mailSettings = new MailSettings(store, config.mail?.from ?? null);
  const letters = new Letters({ theme, languages, vendorSettings, links });
  const smtp = config.mail && new Smtp(config.mail);
  const mail = new Mail({ store, jobRunner, mailSettings, letters, signIns, smtp });
  mail.start();
  if (smtp && !config.publicUrl) logger.warn(`Mails will link to ${links.base}. Set SLIPWAY_PUBLIC_URL.`);

  // What the GraphQL resolvers choose from
  const api: ApiServices = {
    links,
    clock,
    records,
    entitlements,
    downloadIds,
    vendorSettings,
    webhooks,
    mail,
    mailSettings,
    downloadLinks,
    downloadLog,
    siteRegister,
    leakReport,
    signIns,
    transferEntities,
    importTemplates,
    exportTemplates,
    importRuns,
    imports,
    arsIds,
    arsDirectories,
    apiTokens: new ApiTokens(lists),
    fieldDefinitions: new FieldDefinitions(lists, fieldTypes),
    streamItems: new StreamItems(lists),
    sales: new Sales(store),
    shops: new Shops(lists),
    shopEvents: new ShopEvents(store),
    environmentAssignment: new EnvironmentAssignment(store),
    doctor: new Doctor({ store, storage, loadServers }),
    streamPaths: new StreamPaths(lists),
    updateChecker: new UpdateChecker({ store, updateStreams, liveCatalogue, grants, siteLimits, links, storage }),
    versionsInUse: new VersionsInUse(store, trafficRecorder),
    statistics: new Statistics(store, trafficRecorder),
    packageItems: new PackageItems({ store, items, uploads, packageReader }),
    publishService: new PublishService({
      maxXmlDepth: limits.xmlDepth,
      store,
      links,
      findStreamOfArsUrl,
      uploads,
      customFields,
      packageReader,
      workerPool,
    }),
    customerMerge: new CustomerMerge(store, trafficRecorder),
    customerErasure: new CustomerErasure({
      store,
      trafficRecorder,
      scrubImports: scrubImportReports,
      eraseFromSources: [eraseFromShops, eraseFromArs],
    }),
    jobs: new Jobs(store, jobRunner),
    goingLive: new GoingLive(store, jobRunner),
    exports: new Exports({
      limits,
      isEmbedded,
      links,
      store,
      tempFiles,
      storage,
      uploads,
      trafficRecorder,
      exportTemplates,
    }),
    feedImport: new FeedImport({ limits, store, uploads, storage }),
  };

  // What `buildDoors` hands out to the routes
  const services = {
    api,
    config,
    logger,
    clock,
    links,
    isReady,
    refusalLimiter,
    fileLinks,
    uploads,
    liveCatalogue,
    feeds,
    trafficRecorder,
    theme,
    languages,
    pageRenderer,
    accountSecrets,
    signIns,
    arsIds,
    authenticator: new Authenticator(store, config.adminToken),
    shopInbox: new ShopInbox(store),
    tokenExchange: new TokenExchange(store, new IssuerKeys(outgoing, clock), links.base),
    memberSignIn: new MemberSignIn({ store, signIns, links }),
    hotFiles: new HotFiles(storage),
    downloadGate: new DownloadGate({ store, grants, siteLimits, linkSigner, refusalLimiter, trafficRecorder, storage }),
    downloadStatus: new DownloadStatus({
      store,
      liveCatalogue,
      grants,
      siteLimits,
      refusalLimiter,
      vendorSettings,
      links,
    }),
    publicPages: new PublicPages({ store, grants, languages, links, theme, pageRenderer }),
    submissions: new Submissions(store.db),
    accountOf: (customer: Customer) => new Account(forAccounts, customer),
    metrics: new Metrics({ database, trafficRecorder, jobRunner, isReady }),
    backups: new Backups(store, storage, tempFiles, trafficRecorder),
    arsImport: new ArsImport({
      maxImportBytes: limits.importBytes,
      truncatesAddresses: config.truncateAddresses,
      store,
      uploads,
      packageReader,
      tempFiles,
    }),
    jsonApi: new JsonApi({ ...lists, uploads, packageReader, arsIds, arsDirectories }),
  };

  startPlugins(plugins, { store, jobRunner, logger, onStop });
  await customFields.warnOfMissingTypes();
  jobRunner.add(imports.jobKind);
  jobRunner.add(...shopJobKinds(store));
  await scheduleTimedWork(jobRunner, {
    config,
    logger,
    store,
    downloadLog,
    siteRegister,
    leakReport,
    uploads,
    fileRegister,
    storage,
    signIns,
    importRuns,
  });
  return { services, internals: { database, store, jobRunner } };
}

type BuiltServices = Awaited<ReturnType<typeof buildServices>>["services"];

/** Gives each group of routes what it uses. Their paths are in `delivery/routes.ts`. */
async function buildDoors(services: BuiltServices, changes: CacheInvalidation, onStop: OnStop) {
  const { config, logger, metrics, links, refusalLimiter, liveCatalogue, feeds, downloadGate, publicPages } = services;
  const { signIns, accountSecrets, pageRenderer, arsIds, arsImport, jsonApi } = services;
  const { idleSeconds, graphqlBytes } = config.limits;
  const auth = { authenticator: services.authenticator, refusalLimiter };
  const failureLog = { logger, metrics };
  const { languages, submissions } = services;
  const viewers = new Viewers({ signIns, accountSecrets, languages, links });
  const { mail, mailSettings } = services.api;
  const sessions = { signIns, accountSecrets, pageRenderer, submissions, languages, viewers, links, mailSettings };
  const feedSender = new FeedSender(changes, services.trafficRecorder, services.clock, config.feedMaxAge);
  const sendDownload = downloadSender(publicPages, viewers, refusalLimiter);
  const arsUrls = new ArsUrls({ arsIds, liveCatalogue, feeds, downloadGate, links });

  const app = createWebApp(config, links.basePath, failureLog, { publicPages, viewers });
  onStop(() => app.close());
  const attachedPathHandler = await feedRoutes(app, liveCatalogue, feeds, feedSender);
  const unrouted = [attachedPathHandler, arsUrlHandler(arsUrls, feedSender, sendDownload), categoryListHandler(links)];
  handleUnrouted(app, unrouted, { publicPages, viewers });
  downloadRoutes(app, liveCatalogue, downloadGate, sendDownload);
  downloadStatusRoute(app, { downloadStatus: services.downloadStatus, refusalLimiter, pageRenderer, viewers });
  fileRoutes(app, services.fileLinks, services.hotFiles);
  uploadRoutes(app, auth, services.uploads, idleSeconds);
  shopRoutes(app, services.shopInbox, services.memberSignIn);
  exportRoutes(app, auth, services.api.exports);
  backupRoutes(app, auth, services.backups, logger);
  healthRoutes(app, auth, metrics, services.isReady);
  consoleRoutes(app, links);
  clientFileRoutes(app);
  publishTokenRoute(app, services.tokenExchange, refusalLimiter);
  pageScope(app, services.theme.assetFolders, config.feedMaxAge, (pages) => {
    catalogueRoutes(pages, { publicPages, viewers, refusalLimiter }, config.feedMaxAge);
    signInRoutes(pages, sessions, refusalLimiter);
    lostDownloadIdRoute(pages, sessions, mail, services.clock);
    accountRoutes(pages, sessions, services.accountOf);
  });
  arsImportRoute(app, { auth, arsImport, failureLog, idleSeconds });
  arsApiRoutes(app, { auth, jsonApi, links, failureLog, bodyLimit: graphqlBytes });
  await graphqlRoutes(
    app,
    { ...auth, ...failureLog, limits: config.limits, corsOrigins: config.corsOrigins },
    services.api,
  );
  await app.ready();
  return feedSender.before((request, response) => app.routing(request, response));
}

/** Starts a whole server. Any number can run in one process. */
export async function startServer(config: Config, options: ServerOptions = {}) {
  const listener = new Listener(config);
  const stops: (() => unknown)[] = [];
  async function stop(): Promise<void> {
    await listener.close();
    for (const stopPart of stops.splice(0).reverse()) await stopPart();
  }

  const url = await listener.open();
  try {
    const onStop: OnStop = (stopPart) => stops.push(stopPart);
    const { services, internals } = await buildServices(config, url, options, onStop);
    listener.serve(await buildDoors(services, internals.store.changes, onStop));
    await internals.jobRunner.start();
    onStop(() => internals.jobRunner.stop());
    return { url, services, internals, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
