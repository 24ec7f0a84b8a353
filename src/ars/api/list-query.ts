import type { Query } from "../../delivery/offers/site-query.js";
import { isStorable } from "../../platform/records/field-schemas.js";
import { badQuery } from "../../platform/records/result.js";

const DEFAULT_LIMIT = 20;

export function readFilters(query: Query): Query {
  const filters: Query = {};
  for (const [given, value] of Object.entries(query)) {
    const name = /^filter\[(.+)\]$/.exec(given)?.[1] ?? given;
    if (!isStorable(value)) throw badQuery(`${name} holds a NUL or a broken character.`);
    // An empty parameter is no filter, as in Joomla. Of `name` and `filter[name]`, the plain one wins.
    if (value && (name === given || !(name in query))) filters[name] = value;
  }
  return filters;
}

export function readPage(query: Query, largest: number) {
  const number = (name: string, absent: number) => {
    const value = query[name] ?? String(absent);
    if (!/^\d{1,9}$/.test(value)) throw badQuery(`${name} must be a whole number.`);
    return Number(value);
  };
  return {
    limit: Math.min(number("page[limit]", DEFAULT_LIMIT) || largest, largest),
    offset: number("page[offset]", 0),
  };
}

export function pageLinks(self: string, { limit, offset }: { limit: number; offset: number }, total: number) {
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
