import { categoryKind } from "../../catalogue/categories.js";
import { releaseKind } from "../../catalogue/releases.js";
import { authorize, may, type Actor } from "../../platform/records/permissions.js";
import type { Records } from "../../platform/records/record-service.js";
import { jobText } from "./job-text.js";
import type { CiProvider } from "./providers.js";
import { trustedPublisherKind } from "./trusted-publishers.js";

interface JobRequest {
  provider: CiProvider;
  categoryId: string | null | undefined;
  /** The server's public URL. */
  url: string;
}

/** For an admin, the job fits the category's newest trusted publisher. Null for an unknown category. */
export async function jobToPaste(records: Records, actor: Actor, { provider, categoryId, url }: JobRequest) {
  authorize(actor, "readCatalogue");
  if (!categoryId) return jobText(provider, { url, isFirstRelease: true });
  const category = await records.reader(categoryKind).get(actor, categoryId);
  if (!category) return null;
  const releases = await records.reader(releaseKind).page(actor, { first: 1, filter: { categoryId } });
  const publishers = may(actor, "administer")
    ? await records.reader(trustedPublisherKind).allBy(actor, "categoryId", [category.id])
    : [];
  const newest = publishers.findLast((each) => each.provider === provider);
  return jobText(provider, { ...newest, url, category: category.alias, isFirstRelease: releases.nodes.length === 0 });
}
