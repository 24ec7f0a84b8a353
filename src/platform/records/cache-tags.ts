/** What a write can outdate. Each cache watches its own. */
export const cacheTags = {
  /** Which categories and streams exist, and under which aliases. */
  directory: "directory",
  /** Customers, entitlements and Download IDs. */
  grants: "grants",
  accessLevels: "access-levels",
  environments: "environments",
  tokens: "tokens",
  settings: "settings",
  /** A category, with its releases, items and streams. */
  category: (id: number) => `category:${id}`,
} as const;

export function categoryIdOfTag(topic: string): number | undefined {
  return topic.startsWith("category:") ? Number(topic.slice("category:".length)) : undefined;
}
