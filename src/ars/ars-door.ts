import type { FastifyInstance } from "fastify";
import { jsonApiRoutes } from "../api/http/ars/json-api.js";
import type { DoorServices } from "./ars-services.js";
import { importRoute } from "../api/http/ars/import.js";

export { streamOfArsUrl } from "./urls/ars-urls.js";
export { arsFallback, arsShortcut } from "../api/http/ars/urls.js";

export function arsRoutes(app: FastifyInstance, services: DoorServices): void {
  importRoute(app, services);
  jsonApiRoutes(app, services);
}
