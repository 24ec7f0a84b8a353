import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { bearerToken, requireActor, type Auth } from "../authentication.js";
import { explainFailure, HttpFailure, type FailureLog } from "../failures.js";
import type { Result } from "../../../platform/records/result.js";
import { isWritable, resourceTypes, type JsonApi, type ResourceType } from "../../../ars/api/json-api.js";
import { readFields, type Fields } from "../../../ars/api/request-body.js";
import type { Links } from "../../../delivery/links.js";
import { routes } from "../../../delivery/routes.js";
import { fieldsOf } from "../query.js";

type Request = FastifyRequest<{ Params: { id?: string }; Body: string | undefined }>;

/** A Joomla site with URL rewriting answers without `index.php` too. */
const ROOTS = [`${routes.arsApi}/index.php/v1/ars`, `${routes.arsApi}/v1/ars`];

type Dependencies = { auth: Auth; jsonApi: JsonApi; links: Links; failureLog: FailureLog; bodyLimit: number };

function send(reply: FastifyReply, document: object) {
  return reply
    .type("application/vnd.api+json")
    .header("cache-control", "private, no-store")
    .send(JSON.stringify(document));
}

function accepted<Value>(result: Result<Value>) {
  if (result.ok) return result;
  const [{ code, field, params } = { code: "INVALID", field: null, params: undefined }] = result.errors;
  const status = code === "NOT_FOUND" && field?.[0] === "id" ? 404 : code === "HAS_CHILDREN" ? 409 : 400;
  const cure =
    code === "CONFIRMATION_REQUIRED" ? ["This API can't confirm that. If it is meant, do it in the console."] : [];
  if (params?.effect === "adds-public-files")
    cure.push("Otherwise send the paid level as access, or leave access out.");
  throw new HttpFailure(status, code, [...result.errors.map((error) => error.message), ...cure].join("\n"));
}

function resourceRoutes(
  app: FastifyInstance,
  { auth, jsonApi, links }: Dependencies,
  path: string,
  type: ResourceType,
) {
  const actorOf = (request: FastifyRequest) =>
    requireActor(auth, request, String(request.headers["x-joomla-token"] ?? "").trim() || bearerToken(request));
  const resourceOf = (attributes: Fields) => ({ type, id: String(attributes.id), attributes });

  function sendOne(request: Request, reply: FastifyReply, result: Result<Fields>) {
    const { value, warnings } = accepted(result);
    const meta = warnings.length > 0 ? { warnings } : undefined;
    return send(reply, { links: { self: links.base + request.url }, data: resourceOf(value), meta });
  }

  async function save(request: Request, reply: FastifyReply) {
    const { id } = request.params;
    const actor = await actorOf(request);
    const { value: fields } = accepted(readFields(request.body ?? ""));
    return sendOne(request, reply, await jsonApi.save(actor, type, id === undefined ? undefined : Number(id), fields));
  }

  app.get(path, async (request, reply) => {
    const actor = await actorOf(request);
    const { records, ...paging } = await jsonApi.list(actor, type, links.base + request.url, fieldsOf(request.query));
    return send(reply, { links: paging.links, data: records.map(resourceOf), meta: paging.meta });
  });
  app.get(`${path}/:id`, async (request: Request, reply) =>
    sendOne(request, reply, await jsonApi.get(await actorOf(request), type, Number(request.params.id))),
  );
  if (!isWritable(type)) return;
  app.post(path, save);
  app.patch(`${path}/:id`, save);
  app.delete(`${path}/:id`, async (request: Request, reply) => {
    accepted(await jsonApi.delete(await actorOf(request), type, Number(request.params.id)));
    return reply.code(204).send();
  });
}

export function arsApiRoutes(app: FastifyInstance, dependencies: Dependencies): void {
  app.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    const options = { parseAs: "string", bodyLimit: dependencies.bodyLimit } as const;
    scope.addContentTypeParser("*", options, (_request, body, parsed) => parsed(null, body));
    scope.setErrorHandler((error, _request, reply) => {
      const { status, headers, message } = explainFailure(error, dependencies.failureLog);
      return send(reply.code(status).headers(headers), { errors: [{ title: message, code: status }] });
    });
    for (const root of ROOTS) {
      for (const type of resourceTypes) resourceRoutes(scope, dependencies, `${root}/${type}`, type);
      // Release Maker would take a page of HTML for an empty answer, and go on.
      scope.all(`${root}/*`, () => {
        throw new HttpFailure(404, "NOT_FOUND", "Resource not found");
      });
    }
    done();
  });
}
