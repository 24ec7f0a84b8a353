import { Counter, Gauge, Registry } from "prom-client";
import type { Database } from "../platform/db/database.js";
import type { TrafficRecorder } from "../delivery/downloads/traffic-recorder.js";
import type { JobRunner } from "../platform/jobs/job-runner.js";
import { authorize, type Actor } from "../platform/records/permissions.js";

interface Dependencies {
  database: Database;
  trafficRecorder: TrafficRecorder;
  jobRunner: Pick<JobRunner, "counts">;
  isReady: () => boolean;
}

/** This node's figures for Prometheus. Each is read when it is scraped, so no request pays for them. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly failures = new Counter({
    name: "slipway_server_errors_total",
    help: "Requests that failed for a fault of the server, its database or its storage, by status.",
    labelNames: ["status"],
    registers: [this.registry],
  });

  constructor({ database, trafficRecorder, jobRunner, isReady }: Dependencies) {
    const { totals } = trafficRecorder;
    new Counter({
      name: "slipway_downloads_total",
      help: "Download requests, by outcome.",
      labelNames: ["outcome"],
      registers: [this.registry],
      collect() {
        this.reset();
        for (const [outcome, count] of totals.outcomes) this.inc({ outcome }, count);
      },
    });
    this.counter("slipway_update_checks_total", "Requests for a stream's feed.", () => totals.updateChecks);
    this.counter(
      "slipway_download_log_dropped_total",
      "Log rows dropped because the buffer was full.",
      () => totals.droppedRows,
    );
    this.gauge(
      "slipway_download_log_buffered",
      "Log rows that wait to be written.",
      () => trafficRecorder.bufferedRows,
    );
    this.counter(
      "slipway_sql_statements_total",
      "Statements sent to the database, except those that check the caches.",
      database.statementCount,
    );
    this.gauge(
      "slipway_jobs_waiting",
      "Jobs that wait or run on any node, apart from timed work.",
      () => jobRunner.counts.waiting,
    );
    this.gauge(
      "slipway_jobs_failing",
      "Jobs that have failed three times in a row, or have used up their tries.",
      () => jobRunner.counts.failing,
    );
    this.gauge("slipway_restore_hold", "1 while a restored server waits to be told that it is the live one.", () =>
      Number(jobRunner.counts.isOnHold),
    );
    this.gauge("slipway_ready", "1 while the database can be reached.", () => Number(isReady()));
    this.gauge("process_resident_memory_bytes", "Resident memory.", () => process.memoryUsage.rss());
    this.counter("process_cpu_seconds_total", "User and system CPU time.", () => {
      const { user, system } = process.cpuUsage();
      return (user + system) / 1e6;
    });
    this.counter(
      "nodejs_eventloop_active_seconds_total",
      "Time in which the event loop was busy.",
      () => performance.eventLoopUtilization().active / 1000,
    );
  }

  get contentType(): string {
    return this.registry.contentType;
  }

  countFailure(status: number): void {
    if (status >= 500) this.failures.inc({ status });
  }

  read(actor: Actor): Promise<string> {
    authorize(actor, "readCatalogue", "all");
    return this.registry.metrics();
  }

  private counter(name: string, help: string, read: () => number): void {
    new Counter({
      name,
      help,
      registers: [this.registry],
      collect() {
        this.reset();
        this.inc(read());
      },
    });
  }

  private gauge(name: string, help: string, read: () => number): void {
    new Gauge({
      name,
      help,
      registers: [this.registry],
      collect() {
        this.set(read());
      },
    });
  }
}
