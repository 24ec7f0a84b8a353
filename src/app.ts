// The composition root: each service is built once, here, and handed what it needs.
import { pino, type Logger } from "pino";
import { AccessLevels, installBuiltInLevels } from "./licensing/access-levels.js";
import { ensureAdminToken } from "./platform/auth/admin-token-file.js";
import { ApiTokens } from "./platform/auth/api-tokens.js";
import { Authenticator } from "./platform/auth/authenticator.js";
import { Customers } from "./licensing/customers.js";
import { DownloadIds } from "./licensing/download-ids.js";
import { Entitlements } from "./licensing/entitlements.js";
import { KeyAccessCache } from "./licensing/key-access-cache.js";
import { RefusalLimiter } from "./platform/auth/refusal-limiter.js";
import { Sales } from "./licensing/sales.js";
import { arsFallback, arsRoutes, arsShortcut, streamOfArsUrl } from "./ars/ars-door.js";
import { createArsServices } from "./ars/ars-services.js";
import { CatalogueReview } from "./catalogue/catalogue-review.js";
import { Categories } from "./catalogue/categories.js";
import { EnvironmentAssignment } from "./catalogue/environment-assignment.js";
import { Environments } from "./catalogue/environments.js";
import { ItemDefaults } from "./catalogue/item-defaults.js";
import { Items } from "./catalogue/items.js";
import { Releases } from "./catalogue/releases.js";
import { VendorSettings } from "./catalogue/vendor-settings.js";
import { UpdateStreams } from "./catalogue/update-streams.js";
import type { Config } from "./config.js";
import { CacheInvalidation } from "./platform/db/cache-invalidation.js";
import { openDatabase, type Db } from "./platform/db/database.js";
import { Scheduler } from "./platform/db/scheduler.js";
import { loadSigningSecret } from "./platform/db/signing-secret.js";
import { DownloadGate } from "./delivery/downloads/download-gate.js";
import { DownloadLinks } from "./delivery/downloads/download-links.js";
import { DownloadLog } from "./delivery/downloads/download-log.js";
import { LinkSigner } from "./delivery/downloads/link-signer.js";
import { Statistics } from "./delivery/downloads/statistics.js";
import { TrafficRecorder } from "./delivery/downloads/traffic-recorder.js";
import { UpdateChecker } from "./delivery/downloads/update-check.js";
import { Feeds } from "./delivery/feeds/feeds.js";
import { Links } from "./delivery/links.js";
import { LiveCatalogue } from "./delivery/read-model/live-catalogue.js";
import { streamOfPathUrl } from "./delivery/feeds/stream-paths.js";
import { createFieldServices } from "./customisation/fields/field-services.js";
import { createFileServices } from "./catalogue/files/file-services.js";
import { graphqlRoutes } from "./api/graphql/endpoint.js";
import { withFastLane } from "./api/http/fast-lane.js";
import { feedShortcut } from "./api/http/feeds.js";
import { Listener } from "./api/http/listener.js";
import { streamPathFallback, streamPathShortcut } from "./api/http/stream-paths.js";
import { createWebApp } from "./api/http/web-app.js";
import { createBackupServices } from "./operations/backup-services.js";
import { CustomerErasure } from "./operations/customer-erasure.js";
import { CustomerMerge } from "./operations/customer-merge.js";
import { scheduleMaintenance } from "./operations/maintenance.js";
import { Metrics } from "./operations/metrics.js";
import { loadPlugins } from "./customisation/plugins/plugin-host.js";
import { createPublishingServices } from "./publishing/publishing-services.js";
import { UpdateServers } from "./publishing/update-servers.js";
import { AuditLog } from "./platform/records/audit-log.js";
import type { Write } from "./platform/records/record-kind.js";
import { RecordStore } from "./platform/records/record-store.js";
import type { Clock } from "./runtime/clock.js";
import { createPageServices } from "./delivery/pages/page-services.js";
import { scrubImportReports } from "./transfer/import/scrub-reports.js";
import { createFeedImportServices } from "./transfer/joomla-feed/feed-import-services.js";
import { createTransferServices } from "./transfer/transfer-services.js";

export interface ServerOptions {
  clock?: Clock;
  logger?: Logger;
}

type OnStop = (stop: () => unknown) => void;

/** Adds the services that `build` makes from those so far. */
function add<Built extends object, More extends object>(built: Built, build: (built: Built) => More): Built & More {
  return { ...built, ...build(built) };
}

async function openFoundation(
  config: Config,
  url: string,
  { clock = Date.now, ...options }: ServerOptions,
  onStop: OnStop,
) {
  const logger =
    options.logger ??
    pino({ level: config.logLevel, base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);
  const plugins = await loadPlugins(config);
  const database = await openDatabase(config);
  onStop(database.close);
  const changes = new CacheInvalidation(database.noticeClient, logger, database.engineEvents);
  onStop(() => changes.stop());
  await changes.start();
  const servers = {
    links: new Links(config.publicUrl ?? url),
    streamOfOldUrl: async (oldUrl: string, db: Db) => (await streamOfPathUrl(oldUrl, db)) ?? streamOfArsUrl(oldUrl, db),
  };
  const reviewerFor = (write: Write) =>
    new CatalogueReview(write, (db, manifests) => UpdateServers.load(servers, db, manifests));
  const store = new RecordStore(database.db, changes, clock, plugins.checkCustomValues, reviewerFor);
  await installBuiltInLevels(store.db);
  if (!config.adminToken) await ensureAdminToken(store, config.dataDir);
  return {
    ...plugins,
    config,
    logger,
    clock,
    onStop,
    database,
    store,
    reading: { store, maxPageSize: config.limits.pageSize },
    ...servers,
    scheduler: new Scheduler(store.db, clock, logger),
    signingSecret: await loadSigningSecret(store.db),
    isReady: () => changes.isCurrent(),
    onChange: (listener: () => void) => changes.subscribe(listener),
  };
}

function buildServices(foundation: Awaited<ReturnType<typeof openFoundation>>) {
  const { config, logger, clock, store, reading } = foundation;
  const records = add(add(foundation, createFieldServices), () => ({
    authenticator: new Authenticator(store, config.adminToken),
    refusalLimiter: new RefusalLimiter(config.limits.refusalsPerMinute, clock),
    apiTokens: new ApiTokens(reading),
    auditLog: new AuditLog(reading),
    accessLevels: new AccessLevels(reading),
    customers: new Customers(reading),
    entitlements: new Entitlements(reading),
    sales: new Sales(store),
    downloadIds: new DownloadIds(reading),
    grants: new KeyAccessCache(store),
    vendorSettings: new VendorSettings(store),
    categories: new Categories(reading),
    releases: new Releases(reading),
    items: new Items(reading),
    itemDefaults: new ItemDefaults(reading),
    environments: new Environments(reading),
    environmentAssignment: new EnvironmentAssignment(store),
    updateStreams: new UpdateStreams(reading),
    liveCatalogue: new LiveCatalogue(store),
    linkSigner: new LinkSigner(foundation.signingSecret),
    trafficRecorder: new TrafficRecorder(store, config, logger),
  }));
  const feeds = add(add(records, createFileServices), (built) => ({ feeds: new Feeds(built) }));
  const downloads = add(add(feeds, createPublishingServices), (built) => ({
    downloadGate: new DownloadGate(built),
    downloadLinks: new DownloadLinks(built),
    downloadLog: new DownloadLog(reading, built.trafficRecorder),
    statistics: new Statistics(store, built.trafficRecorder),
    updateChecker: new UpdateChecker(built),
    metrics: new Metrics(built),
    customerMerge: new CustomerMerge(store, built.trafficRecorder),
    customerErasure: new CustomerErasure({ ...built, scrubImports: scrubImportReports }),
  }));
  const operations = add(add(downloads, createPageServices), createBackupServices);
  const transfer = add(add(operations, createTransferServices), createFeedImportServices);
  return add(transfer, createArsServices);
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
    const services = buildServices(await openFoundation(config, url, options, (stopPart) => stops.push(stopPart)));
    const { scheduler, trafficRecorder, onStop } = services;
    onStop(() => trafficRecorder.close());
    await services.startPlugins(services);

    const app = createWebApp(services, [streamPathFallback(services), arsFallback(services)]);
    onStop(() => app.close());
    arsRoutes(app, services);
    await graphqlRoutes(app, services);
    await app.ready();

    await scheduleMaintenance(services);
    scheduler.start();
    onStop(() => scheduler.stop());
    listener.serve(
      withFastLane(
        services,
        [feedShortcut(services), streamPathShortcut(services), arsShortcut(services)],
        (request, response) => app.routing(request, response),
      ),
    );
    return { url, services, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export type RunningServer = Awaited<ReturnType<typeof startServer>>;
