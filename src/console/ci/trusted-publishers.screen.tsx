import { ShieldCheck } from "lucide-react";
import { useApi } from "../api/use-api";
import { useRights } from "../api/viewer";
import { graphql } from "../generated";
import type { TrustedPublisherRowFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton } from "../parts/actions";
import { Page } from "../parts/page";
import { DateTime, Name, RecordLink, Status, Tags } from "../parts/values";
import { toSelectOptions } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { JobToPaste } from "./job-to-paste";
import { ciProviders } from "./labels";
import { operations, PublisherForm } from "./publisher-form";

graphql(`
  fragment TrustedPublisherRow on TrustedPublisher {
    id
    revision
    provider
    issuer
    repository
    repositoryId
    ownerId
    workflow
    environment
    refPattern
    lastUsedAt
    category {
      id
      title
    }
  }
`);

function pinning({ repositoryId, ownerId }: TrustedPublisherRowFragment) {
  return repositoryId && ownerId ? (
    <Status tone="good">Pinned</Status>
  ) : (
    <Status tone="warn">Pinned on next use</Status>
  );
}

function NewPublisherButton({ categoryId }: { categoryId?: string }) {
  return <NewButton form={<PublisherForm categoryId={categoryId} />}>New trusted publisher</NewButton>;
}

function PublisherList({ categoryId }: { categoryId?: string }) {
  return (
    <RecordList
      noun="trusted publishers"
      query={operations.list}
      within={{ categoryId }}
      searchHint="Repository, category or condition"
      filters={[{ name: "provider", label: "Service", choices: toSelectOptions(ciProviders) }]}
      columns={[
        {
          title: "Repository",
          sort: "REPOSITORY",
          cell: ({ repository, provider }) => <Name detail={ciProviders[provider]}>{repository}</Name>,
        },
        !categoryId && {
          title: "Category",
          cell: ({ category }) => <RecordLink to={`/categories/${category.id}/ci`}>{category.title}</RecordLink>,
        },
        {
          title: "Only",
          cell: ({ refPattern, workflow, environment }) => (
            <Tags values={[refPattern, workflow, environment].flatMap((each) => each ?? [])} none="Any branch or tag" />
          ),
        },
        { title: "Ids", cell: pinning },
        {
          title: "Last used",
          sort: "LAST_USED_AT",
          cell: ({ lastUsedAt }) => <DateTime at={lastUsedAt} none="Never" />,
        },
      ]}
      menu={{
        nameOf: ({ repository }) => repository,
        actions: (stored) => [
          editAction(<PublisherForm stored={stored} categoryId={categoryId} />),
          deleteAction(operations, stored.id, stored.repository, {
            text: "The jobs that rely on it stop publishing at once. Their releases stay.",
          }),
        ],
      }}
      tools={categoryId && <NewPublisherButton categoryId={categoryId} />}
      empty={{ icon: ShieldCheck, text: "Name a repository, and its CI jobs can publish with no stored secret." }}
    />
  );
}

/** A category's tab. Only an admin may see its publishers. */
export function CategoryCi({ categoryId }: { categoryId: string }) {
  const { administer } = useRights();
  const newest = { first: 1, filter: { categoryId }, orderBy: { field: "CREATED_AT", direction: "DESC" } } as const;
  const publisher = useApi(operations.list, newest, { pause: !administer }).data?.list.nodes[0];
  return (
    <>
      {administer && <PublisherList categoryId={categoryId} />}
      <JobToPaste
        categoryId={categoryId}
        suggested={publisher?.provider}
        lead={publisher && `Commit it to ${publisher.repository}, with your own build in the place of build.sh.`}
      />
    </>
  );
}

function TrustedPublishersPage() {
  return (
    <Page
      title="Trusted publishers"
      lead="Repositories whose CI jobs may publish. Each category's page has its job to paste, under Publish from CI."
      actions={<NewPublisherButton />}
    >
      <PublisherList />
    </Page>
  );
}

export const screen: Screen = {
  path: "/trusted-publishers",
  needs: "administer",
  menu: { group: "Integrations", position: 30, label: "Trusted publishers", icon: ShieldCheck },
  Component: TrustedPublishersPage,
};
