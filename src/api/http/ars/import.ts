import { PassThrough } from "node:stream";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { requireActor } from "../authentication.js";
import { explainFailure, HttpFailure } from "../failures.js";
import { parametersOf } from "../query.js";
import { bodyOf, discardBody } from "../slow-clients.js";
import { confirming } from "../../../platform/records/permissions.js";
import type { DoorServices } from "../../../ars/ars-services.js";
import type { ImportEvent } from "../../../ars/report.js";

const HEARTBEAT_MS = 1000;

/** The answer is lines of JSON, which start before the import ends, so that no proxy takes it for a dead request. */
async function runImport(services: DoorServices, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  const actor = await requireActor(services, request);
  const parameters = parametersOf(request);
  const lines = new PassThrough();
  const send = (event: ImportEvent) => void lines.write(`${JSON.stringify(event)}\n`);
  const gone = new AbortController();
  reply.raw.once("close", () => gone.abort());

  let latest = { step: "", done: 0 };
  let heartbeat: NodeJS.Timeout | undefined;
  function onProgress(step: string, done: number): void {
    if (step !== latest.step) send({ step, done });
    latest = { step, done };
    if (heartbeat) return;
    heartbeat = setInterval(() => send(latest), HEARTBEAT_MS);
    const headers = { "cache-control": "private, no-store", "x-accel-buffering": "no" };
    void reply.type("application/x-ndjson").headers(headers).send(lines);
  }

  try {
    const result = await services.arsImport.run(confirming(actor, parameters("confirm") === "true"), {
      chunks: bodyOf(request.raw, services.config),
      dryRun: parameters("dry-run") === "true",
      exactPlatforms: parameters("exact-platforms") === "true",
      hasRoute: (url) => Boolean(request.server.findRoute({ method: "GET", url })),
      signal: gone.signal,
      onProgress,
    });
    if (result.ok) send({ report: result.value });
    else if (heartbeat) send({ errors: result.errors });
    else throw new HttpFailure(413, "BAD_REQUEST", result.errors.map((error) => error.message).join(" "));
  } catch (error) {
    if (!heartbeat) throw error;
    const { code, message } = explainFailure(error, services);
    send({ errors: [{ code, message }] });
  } finally {
    clearInterval(heartbeat);
    lines.end();
  }
}

export function importRoute(app: FastifyInstance, services: DoorServices): void {
  app.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", (_request, _body, parsed) => parsed(null));
    scope.put("/imports/ars", async (request, reply) => {
      await runImport(services, request, reply).finally(() => discardBody(request.raw));
      return reply;
    });
    done();
  });
}
