import { z } from "zod";
import { levelAlias } from "../../licensing/level-references.js";
import { siteCount } from "../../licensing/site-count.js";
import type { ShopProduct } from "../../platform/db/tables/shops.js";
import { shopId } from "./adapter.js";
import { linesOf, type Fact, type Line } from "./facts.js";

const MAX_DAYS = 36_500;

const product = z
  .strictObject({
    externalId: shopId,
    accessLevel: levelAlias.nullable().default(null),
    days: z.int().min(1).max(MAX_DAYS).nullable().default(null),
    forLife: z.boolean().nullish().transform(Boolean),
    maxSites: siteCount.nullable().default(null),
  })
  .refine(({ days, forLife }) => !(days && forLife), { path: ["days"], error: "must be left out for a sale for life" });

export const productList = z.array(product).max(1000);

/** A shop's products, under today's aliases of their levels. */
export class ProductMap {
  private readonly products: Map<string, ShopProduct>;

  constructor(
    products: ShopProduct[],
    /** Each alias that a level has or had, with the one that it has now. */
    readonly aliases: Map<string, string>,
  ) {
    this.products = new Map(products.map((each) => [each.externalId, each]));
  }

  /** The first of these that is mapped. One whose level was deleted is not. */
  find(ids: string[]): ShopProduct | undefined {
    return ids
      .flatMap((id) => this.products.get(id) ?? [])
      .filter(({ accessLevel }) => accessLevel === null || this.aliases.has(accessLevel))
      .map((found) => this.renamed(found))[0];
  }

  /** What a line gives. Undefined while it is unmapped. */
  termsOf({ terms, products }: Line): ShopProduct | undefined {
    return terms ? this.renamed(terms) : this.find(products);
  }

  private renamed(terms: ShopProduct): ShopProduct {
    return { ...terms, accessLevel: this.aliases.get(terms.accessLevel ?? "") ?? null };
  }
}

/** A WooCommerce order of such a product may be the start of a subscription, and must not be taken as a sale for life. */
export const hasNoLength = ({ days, forLife }: ShopProduct) => days === null && !forLife;

/**
 * Writes into each line what its product gives today, so that a later change to the product leaves past sales alone.
 * Answers with the facts that it changed.
 */
export function fixTerms(facts: Fact[], map: ProductMap): Set<Fact> {
  const keyOf = (fact: Fact, line: Line) => (fact.type === "payment" ? [fact.id, ...line.products].join("\0") : "");
  const lines = facts.flatMap((fact) => linesOf(fact).map((line) => ({ fact, line, key: keyOf(fact, line) })));
  // A shop may state one order many times.
  const fixed = new Map(lines.flatMap(({ line, key }) => (key && line.terms ? [[key, line.terms] as const] : [])));
  const changed = new Set<Fact>();
  for (const { fact, line, key } of lines) {
    const terms = fixed.get(key) ?? map.find(line.products);
    if (line.terms || !terms?.accessLevel) continue;
    if (fact.type === "payment" && fact.mayStartSubscription && hasNoLength(terms)) continue;
    line.terms = terms;
    changed.add(fact);
  }
  return changed;
}
