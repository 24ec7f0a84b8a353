import { IdSet } from "../../runtime/id-set.js";

/** What a write can outdate. Each cache watches its own. */
export const cacheTags = {
  /** Which categories and streams exist, and under which aliases. */
  directory: "directory",
  /** One customer, with their entitlements and Download IDs. */
  customer: (id: number) => `customer:${id}`,
  /** Any number of customers. */
  allCustomers: "grants",
  /** Which Download IDs exist. */
  keys: "keys",
  accessLevels: "access-levels",
  environments: "environments",
  tokens: "tokens",
  settings: "settings",
  /** A category, with its releases, items and streams. */
  category: (id: number) => `category:${id}`,
} as const;

const idAfter = (prefix: string) => (tag: string) =>
  tag.startsWith(prefix) ? Number(tag.slice(prefix.length)) : undefined;

export const categoryIdOfTag = idAfter("category:");
export const customerIdOfTag = idAfter("customer:");

/** Whether the tag is only about who may come in, which no feed or public page shows. */
export function isAboutCallers(tag: string): boolean {
  return (
    customerIdOfTag(tag) !== undefined ||
    tag === cacheTags.allCustomers ||
    tag === cacheTags.keys ||
    tag === cacheTags.tokens
  );
}

const MAX_NAMED_CUSTOMERS = 1000;

/** What one write has outdated so far. */
export class OutdatedTags {
  readonly tags = new Set<string>();
  /** Every customer that the write has changed, even when they are too many for the tags. */
  readonly customers = new IdSet();
  private customerCount = 0;

  get hasCustomers(): boolean {
    return this.customerCount > 0;
  }

  add(tag: string): void {
    const customerId = customerIdOfTag(tag);
    if (customerId === undefined) this.tags.add(tag);
    else if (!this.customers.has(customerId)) {
      this.customers.add(customerId);
      this.tags.add(++this.customerCount > MAX_NAMED_CUSTOMERS ? cacheTags.allCustomers : tag);
    }
  }
}
