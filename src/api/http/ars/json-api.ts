import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { bearerToken, requireActor } from "../authentication.js";
import { explainFailure, HttpFailure } from "../failures.js";
import { parametersOf, type Parameters } from "../query.js";
import { isStorable } from "../../../platform/records/field-schemas.js";
import type { Result } from "../../../platform/records/result.js";
import type { DoorServices } from "../../../ars/ars-services.js";
import { isWritable, resourceTypes, type ResourceType } from "../../../ars/api/json-api.js";
import { readFields, type Fields } from "../../../ars/api/request-body.js";

type Request = FastifyRequest<{ Params: { id?: string }; Body: string | undefined }>;

/** A site with URL rewriting answers without `index.php` too. */
const ROOTS = ["/api/index.php/v1/ars", "/api/v1/ars"];
const DEFAULT_LIMIT = 20;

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

/** An empty parameter is no filter, as in Joomla. */
function filtersOf(request: FastifyRequest): Parameters {
  const parameters = parametersOf(request);
  return (name) => {
    const value = parameters(name) ?? parameters(`filter[${name}]`);
    if (value && !isStorable(value))
      throw new HttpFailure(400, "BAD_REQUEST", `${name} holds a NUL or a broken character.`);
    return value || undefined;
  };
}

function pageOf(parameters: Parameters, largest: number) {
  const number = (name: string, absent: number) => {
    const value = parameters(name) ?? String(absent);
    if (!/^\d{1,9}$/.test(value)) throw new HttpFailure(400, "BAD_REQUEST", `${name} must be a whole number.`);
    return Number(value);
  };
  return {
    limit: Math.min(number("page[limit]", DEFAULT_LIMIT) || largest, largest),
    offset: number("page[offset]", 0),
  };
}

function pageLinks(self: string, { limit, offset }: { limit: number; offset: number }, total: number) {
  const at = (start: number) => {
    const url = new URL(self);
    url.searchParams.set("page[offset]", String(start));
    url.searchParams.set("page[limit]", String(limit));
    return url.href;
  };
  const back = offset > 0 && { first: at(0), previous: at(Math.max(offset - limit, 0)) };
  const onward = offset + limit < total && {
    next: at(offset + limit),
    last: at((Math.ceil(total / limit) - 1) * limit),
  };
  return { self, ...back, ...onward };
}

function resourceRoutes(app: FastifyInstance, services: DoorServices, path: string, type: ResourceType): void {
  const { jsonApi, links, config } = services;
  const actorOf = (request: FastifyRequest) =>
    requireActor(services, request, String(request.headers["x-joomla-token"] ?? "").trim() || bearerToken(request));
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
    const parameters = filtersOf(request);
    const page = pageOf(parameters, config.limits.pageSize);
    const { records, total } = await jsonApi.list(actor, type, parameters, page);
    return send(reply, {
      links: pageLinks(links.base + request.url, page, total),
      data: records.map(resourceOf),
      meta: { "total-pages": Math.ceil(total / page.limit) },
    });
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

export function jsonApiRoutes(app: FastifyInstance, services: DoorServices): void {
  app.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    const options = { parseAs: "string", bodyLimit: services.config.limits.graphqlBytes } as const;
    scope.addContentTypeParser("*", options, (_request, body, parsed) => parsed(null, body));
    scope.setErrorHandler((error, _request, reply) => {
      const { status, headers, message } = explainFailure(error, services);
      return send(reply.code(status).headers(headers), { errors: [{ title: message, code: status }] });
    });
    for (const root of ROOTS) {
      for (const type of resourceTypes) resourceRoutes(scope, services, `${root}/${type}`, type);
      // Release Maker would take a page of HTML for an empty answer, and go on.
      scope.all(`${root}/*`, () => {
        throw new HttpFailure(404, "NOT_FOUND", "Resource not found");
      });
    }
    done();
  });
}
