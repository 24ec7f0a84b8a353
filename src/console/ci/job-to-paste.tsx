import { NativeSelect } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import type { CiProvider } from "../generated/graphql";
import { CopyField } from "../parts/copy";
import { Loaded } from "../parts/feedback";
import { Section } from "../parts/page";
import { toSelectOptions } from "../parts/wording";
import { ciProviders } from "./labels";

const query = graphql(`
  query CiJob($provider: CiProvider!, $categoryId: ID) {
    ciJob(provider: $provider, categoryId: $categoryId) {
      path
      text
    }
  }
`);

interface Props {
  categoryId?: string;
  /** The service whose job shows until the user chooses one. */
  suggested?: CiProvider;
  /** What must be done before the job works. */
  lead?: ReactNode;
}

export function JobToPaste({ categoryId, suggested = "GITHUB", lead }: Props) {
  const [chosen, setChosen] = useState<CiProvider>();
  const provider = chosen ?? suggested;
  const state = useApi(query, { provider, categoryId });
  return (
    <Section
      title="The job to paste"
      lead={lead ?? "It works once an admin has named the repository as a trusted publisher of the category."}
      actions={
        <NativeSelect
          aria-label="Show the job for"
          data={toSelectOptions(ciProviders)}
          value={provider}
          onChange={({ currentTarget }) => setChosen(currentTarget.value as CiProvider)}
        />
      }
    >
      <Loaded state={state}>
        {({ ciJob }) => ciJob && <CopyField keepsLines label={`Job for ${ciJob.path}`} text={ciJob.text} />}
      </Loaded>
    </Section>
  );
}
