import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { pick } from "es-toolkit";
import type { CatalogueTables } from "../../../ars/ars-rows.js";
import type { ArsFile } from "../../../ars/extract.js";
import { findArsSiteFiles } from "../../../ars/dump/site-files.js";
import { readClientConfig } from "../../../config.js";
import { fileSource } from "../../../joomla/package/byte-source.js";
import { readPackage } from "../../../joomla/package/read-package.js";
import { counted } from "../../../runtime/text.js";
import { digestsOf } from "../../../platform/storage/digests.js";
import type { ApiClient } from "../api-client.js";
import { withProgress } from "../progress.js";
import { graphql } from "../generated/index.js";
import { say } from "../../output.js";
import { uploadFile } from "../upload.js";

// Only an admin may read the tokens, so a weaker one is refused before anything is read or sent.
const storedItems = graphql(`
  query StoredItems($after: String) {
    apiTokens(first: 0) {
      totalCount
    }
    items(after: $after) {
      nodes {
        url
        sha256
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

/** The SHA-256 of each file that the server has, which a repeated import need not send again. */
export async function storedChecksums(
  client: ApiClient,
  after?: string | null,
  found = new Set<string>(),
): Promise<Set<string>> {
  const { nodes, pageInfo } = (await client.request(storedItems, { after })).items;
  for (const { url, sha256 } of nodes) if (!url && sha256) found.add(sha256);
  return pageInfo.hasNextPage ? storedChecksums(client, pageInfo.endCursor, found) : found;
}

/** Checksums the files of the items, and uploads those that are not among `stored`. With null it uploads none. */
export async function sendFiles(
  client: ApiClient,
  rows: CatalogueTables,
  siteRoot: string,
  stored: Set<string> | null,
) {
  const found = await findArsSiteFiles(rows, siteRoot);
  say(`${stored ? "Sending" : "Checking"} ${counted(found.length, "file")}`);
  const { limits } = readClientConfig();
  const uploadIds = new Map<string, string>();
  const files: ArsFile[] = [];
  for (const [index, { itemId, path, size }] of found.entries()) {
    const digests = await digestsOf(withProgress(`file ${index + 1} of ${found.length}`, size, createReadStream(path)));
    const { sha256 } = digests;
    if (stored && !stored.has(sha256) && !uploadIds.has(sha256))
      uploadIds.set(sha256, (await uploadFile(client, path)).id);
    const { manifest } = await readPackage(basename(path), await fileSource(path), limits);
    const identity = manifest && pick(manifest, ["type", "element", "folder", "client"]);
    files.push({ itemId, ...digests, identity, uploadId: uploadIds.get(sha256) });
  }
  return files;
}
