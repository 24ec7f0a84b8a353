import type { FastifyRequest } from "fastify";
import type { Parameters } from "../../delivery/offers/site-query.js";

export { readJoomlaSite as choiceOf, type Parameters } from "../../delivery/offers/site-query.js";

/** A request's query parameters. Of several with one name the last counts, since Joomla appends the site's key. */
export function parametersOf(request: FastifyRequest): Parameters {
  const query = request.query as Record<string, string | string[] | undefined>;
  return (name) => {
    const value = query[name];
    return Array.isArray(value) ? value.at(-1) : value;
  };
}
