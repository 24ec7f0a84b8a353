import { Anchor } from "@mantine/core";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import { Section } from "../parts/page";
import { DateTime, Facts } from "../parts/values";

const query = graphql(`
  query ReleaseCiRuns($id: ID!) {
    release(id: $id) {
      ciRuns {
        repository
        commit
        ref
        runId
        url
        at
      }
    }
  }
`);

/** Shows nothing for a release that no trusted publisher has touched. */
export function CiRuns({ releaseId }: { releaseId: string }) {
  const runs = useApi(query, { id: releaseId }).data?.release?.ciRuns ?? [];
  if (runs.length === 0) return null;
  return (
    <Section title="From CI">
      {runs.map(({ repository, commit, ref, runId, url, at }) => (
        <Facts
          key={url}
          facts={{
            Repository: repository,
            Commit: <code title={commit}>{commit.slice(0, 12)}</code>,
            Ref: <code>{ref}</code>,
            Run: (
              <Anchor href={url} target="_blank" rel="noreferrer" inherit underline="always">
                {runId}
              </Anchor>
            ),
            When: <DateTime at={at} withTime />,
          }}
        />
      ))}
    </Section>
  );
}
