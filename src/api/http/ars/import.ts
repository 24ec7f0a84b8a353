import { PassThrough } from "node:stream";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { messageOf } from "../../../platform/records/result.js";
import { requireActor, type Auth } from "../authentication.js";
import { explainFailure, HttpFailure, type FailureLog } from "../failures.js";
import { bodyOf, discardBody, withUnparsedBodies } from "../slow-clients.js";
import { confirming } from "../../../platform/records/permissions.js";
import type { ImportEvent } from "../../../ars/report.js";
import type { ArsImport } from "../../../ars/import/ars-import.js";
import { routes } from "../../../delivery/routes.js";
import { fieldsOf } from "../query.js";

const HEARTBEAT_MS = 1000;

type Dependencies = { auth: Auth; arsImport: ArsImport; failureLog: FailureLog; idleSeconds: number };

/** The answer is lines of JSON, which start before the import ends, so that no proxy takes it for a dead request. */
async function runImport(dependencies: Dependencies, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  const { auth, arsImport, failureLog, idleSeconds } = dependencies;
  const actor = await requireActor(auth, request);
  const query = fieldsOf(request.query);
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
    const result = await arsImport.run(confirming(actor, query.confirm === "true"), {
      chunks: bodyOf(request.raw, idleSeconds),
      dryRun: query["dry-run"] === "true",
      exactPlatforms: query["exact-platforms"] === "true",
      hasRoute: (url) => Boolean(request.server.findRoute({ method: "GET", url })),
      signal: gone.signal,
      onProgress,
    });
    if (result.ok) send({ report: result.value });
    else if (heartbeat) send({ errors: result.errors });
    else throw new HttpFailure(413, "BAD_REQUEST", messageOf(result.errors));
  } catch (error) {
    if (!heartbeat) throw error;
    const { code, message } = explainFailure(error, failureLog);
    send({ errors: [{ code, message }] });
  } finally {
    clearInterval(heartbeat);
    lines.end();
  }
}

export function arsImportRoute(app: FastifyInstance, dependencies: Dependencies): void {
  withUnparsedBodies(app, (scope) => {
    scope.put(routes.arsImport, async (request, reply) => {
      await runImport(dependencies, request, reply).finally(() => discardBody(request.raw));
      return reply;
    });
  });
}
