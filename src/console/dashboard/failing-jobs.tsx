import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import { Notice } from "../parts/feedback";
import { RecordLink } from "../parts/values";
import { formatCount } from "../parts/wording";

const query = graphql(`
  query FailingJobs {
    jobs(filter: { failing: true }) {
      totalCount
    }
  }
`);

export function FailingJobs() {
  const count = useApi(query, {}).data?.jobs.totalCount;
  if (!count) return null;
  return (
    <Notice tone="warn" title={`${formatCount(count, "job keeps", "jobs keep")} failing`}>
      <RecordLink to="/jobs?failing=true">See why</RecordLink>
    </Notice>
  );
}
