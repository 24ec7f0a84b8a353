import type { FastifyRequest } from "fastify";
import { readOfferFilter, type OfferFilter } from "../../delivery/offers/latest.js";
import { HttpFailure } from "./failures.js";

export type Parameters = (name: string) => string | undefined;

/** A request's query parameters. Of several with one name the last counts, since Joomla appends the site's key. */
export function parametersOf(request: FastifyRequest): Parameters {
  const query = request.query as Record<string, string | string[] | undefined>;
  return (name) => {
    const value = query[name];
    return Array.isArray(value) ? value.at(-1) : value;
  };
}

export function choiceOf(parameters: Parameters): OfferFilter {
  const choice = readOfferFilter(parameters);
  if (choice.ok) return choice.value;
  throw new HttpFailure(400, "BAD_REQUEST", choice.errors.map((error) => error.message).join(" "));
}
