/** An item as its download URL names it. Unlike an id, this means the same on another server and in a spreadsheet. */
export interface ItemPath {
  category: string;
  version: string;
  filename: string;
}

export function parseItemPath(path: string): ItemPath | null {
  const [, category, version, filename] = /^([a-z0-9-]+)\/([^/]+)\/([^/]+)$/.exec(path) ?? [];
  return category && version && filename ? { category, version, filename } : null;
}

export function formatItemPath({ category, version, filename }: ItemPath): string {
  return `${category}/${version}/${filename}`;
}
