import { graphql } from "../generated";
import type { CustomerHoldingsQuery } from "../generated/graphql";
import { formatCount } from "../parts/wording";

export const holdingsQuery = graphql(`
  query CustomerHoldings($id: ID!) {
    entitlements(first: 1, filter: { customerId: $id }) {
      totalCount
    }
    downloadIds(first: 1, filter: { customerId: $id }) {
      totalCount
    }
    downloads(first: 1, filter: { customerId: $id }) {
      totalCount
    }
  }
`);

/** What an erasure or a merge will touch. */
export function describeHoldings({ entitlements, downloadIds, downloads }: CustomerHoldingsQuery): string {
  const records = `${formatCount(entitlements.totalCount, "entitlement")}, ${formatCount(downloadIds.totalCount, "Download ID")}`;
  return `${records} and ${formatCount(downloads.totalCount, "entry", "entries")} in the download log`;
}
