import { Button, Group } from "@mantine/core";
import { useState } from "react";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import type { CatalogueProblemsQuery } from "../generated/graphql";
import { Loaded, Notice } from "../parts/feedback";
import { Section } from "../parts/page";
import { RecordLink } from "../parts/values";
import { formatCount, formatNumber } from "../parts/wording";

const query = graphql(`
  query CatalogueProblems {
    catalogueProblems {
      message
      category {
        id
        title
      }
      release {
        id
        version
      }
      updateStream {
        id
        alias
      }
    }
  }
`);

type Problem = CatalogueProblemsQuery["catalogueProblems"][number];

const SHORT_LIST_LENGTH = 5;

/** An item has no page of its own, so its problem links to its release's page, where it is edited. */
function ProblemRow({ problem: { message, category, release, updateStream } }: { problem: Problem }) {
  return (
    <li>
      <div>
        <Group gap="0 1rem" fw={550}>
          {release ? (
            <RecordLink to={`/releases/${release.id}`}>{`${category.title} ${release.version}`}</RecordLink>
          ) : (
            <RecordLink to={`/categories/${category.id}`}>{category.title}</RecordLink>
          )}
          {updateStream && <RecordLink to={`/streams/${updateStream.id}`}>Stream {updateStream.alias}</RecordLink>}
        </Group>
        {message}
      </div>
    </li>
  );
}

function ProblemList({ problems }: { problems: Problem[] }) {
  const [showsAll, setShowsAll] = useState(false);
  if (problems.length === 0) return <Notice tone="good">No problems were found in the catalogue.</Notice>;
  return (
    <Section
      title={`${formatCount(problems.length, "problem")} in the catalogue`}
      lead="Each can give a file away, or keep updates from sites."
      actions={
        problems.length > SHORT_LIST_LENGTH && (
          <Button variant="default" size="xs" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Show fewer" : `Show all ${formatNumber(problems.length)}`}
          </Button>
        )
      }
    >
      <ul className="rows">
        {problems.slice(0, showsAll ? undefined : SHORT_LIST_LENGTH).map((problem, place) => (
          <ProblemRow key={place} problem={problem} />
        ))}
      </ul>
    </Section>
  );
}

/** Checks every category that the token may read. It is a separate request, as a large catalogue takes seconds. */
export function CatalogueProblems() {
  const state = useApi(query, {});
  if (!state.data && !state.failure) return <Notice tone="info">Checking the catalogue…</Notice>;
  return <Loaded state={state}>{({ catalogueProblems }) => <ProblemList problems={catalogueProblems} />}</Loaded>;
}
