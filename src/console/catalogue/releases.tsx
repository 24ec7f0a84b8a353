import { Group } from "@mantine/core";
import { Ban, Rocket, Tag } from "lucide-react";
import { mutate } from "../api/client";
import { useRights } from "../api/viewer";
import { graphql } from "../generated";
import type { ReleaseRowFragment, ReleaseStatusFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, visitAction, type Actions } from "../parts/actions";
import { askFirst } from "../parts/dialogs";
import { Page } from "../parts/page";
import { Moment, Name, Status } from "../parts/values";
import { choicesOf, formatNumber } from "../parts/wording";
import { useCategoryChoices } from "./choices";
import { maturities, releaseStatuses } from "./labels";
import { ReleaseForm } from "./release-form";

graphql(`
  fragment ReleaseStatus on Release {
    status
    releasedAt
    securityLevel
  }
`);

graphql(`
  fragment ReleaseRow on Release {
    ...ReleaseStatus
    id
    revision
    version
    maturity
    notes
    notesSource
    notesFormat
    pageUrl
    custom
    changelog {
      kind
      text
    }
    category {
      id
      alias
      title
    }
    accessLevel {
      alias
      title
    }
    availableToLapsed
    showLinksWithoutAccess
    noAccessUrl
    items {
      downloadCount
    }
  }
`);

const list = graphql(`
  query Releases($first: Int, $after: String, $filter: ReleaseFilter, $orderBy: ReleaseOrder) {
    list: releases(first: $first, after: $after, filter: $filter, orderBy: $orderBy) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...ReleaseRow
      }
    }
  }
`);

const publish = graphql(`
  mutation ReleasePublish($id: ID!, $confirm: Boolean) {
    payload: releasePublish(id: $id, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const yank = graphql(`
  mutation ReleaseYank($id: ID!, $confirm: Boolean) {
    payload: releaseYank(id: $id, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const remove = graphql(`
  mutation ReleaseDelete($id: ID!, $cascade: Boolean, $confirm: Boolean) {
    payload: releaseDelete(id: $id, cascade: $cascade, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

export const downloadsOf = ({ items }: ReleaseRowFragment) => items.reduce((sum, item) => sum + item.downloadCount, 0);

export function useReleaseActions(onDeleted?: (release: ReleaseRowFragment) => void) {
  const { writeCatalogue } = useRights();
  return (release: ReleaseRowFragment): Actions => {
    const { id, status } = release;
    const name = `${release.category.title} ${release.version}`;
    const askToPublish = () =>
      askFirst({
        title: `Publish ${name}?`,
        text: "It goes into the feeds and onto the public pages, and sites may install it.",
        verb: "Publish",
        harmless: true,
        run: () => mutate(publish, { id }),
        done: `Published ${name}.`,
      });
    const askToYank = () =>
      askFirst({
        title: `Yank ${name}?`,
        text: "It leaves every feed and page, and its downloads stop. Sites that installed it keep it until a higher version comes. You can publish it again.",
        verb: "Yank",
        run: () => mutate(yank, { id }),
        done: `Yanked ${name}.`,
      });
    return [
      writeCatalogue && editAction(<ReleaseForm release={release} />),
      writeCatalogue &&
        (status === "PUBLISHED"
          ? { label: "Yank", icon: Ban, run: askToYank }
          : { label: "Publish", icon: Rocket, run: askToPublish }),
      status === "PUBLISHED" && visitAction("Public page", release.pageUrl),
      writeCatalogue &&
        deleteAction({
          mutation: remove,
          id,
          name,
          text: "To withdraw it and keep its record, yank it instead.",
          onDone: () => onDeleted?.(release),
        }),
    ];
  };
}

const tones = { DRAFT: "plain", PUBLISHED: "good", YANKED: "bad" } as const;

const isToCome = (moment: string | null) => moment !== null && new Date(moment) > new Date();

export function ReleaseBadges({ release: { status, releasedAt, securityLevel } }: { release: ReleaseStatusFragment }) {
  return (
    <Group gap={4}>
      {status === "PUBLISHED" && isToCome(releasedAt) ? (
        <Status tone="info">Scheduled</Status>
      ) : (
        <Status tone={tones[status]}>{releaseStatuses[status]}</Status>
      )}
      {securityLevel > 0 && <Status tone="warn">Security</Status>}
    </Group>
  );
}

function NewRelease({ categoryId }: { categoryId?: string }) {
  return (
    useRights().writeCatalogue && <NewButton form={<ReleaseForm categoryId={categoryId} />}>New release</NewButton>
  );
}

export function ReleaseList({ categoryId }: { categoryId?: string }) {
  const categories = useCategoryChoices();
  return (
    <RecordList
      noun="releases"
      query={list}
      within={categoryId ? { categoryId } : undefined}
      searchHint="Version or notes"
      defaultOrder={{ field: categoryId ? "VERSION" : "RELEASED_AT", direction: "DESC" }}
      filters={[
        !categoryId && { name: "categoryId", label: "Category", choices: categories },
        { name: "status", label: "Status", choices: choicesOf(releaseStatuses) },
        { name: "maturity", label: "Maturity", choices: choicesOf(maturities) },
      ]}
      columns={[
        {
          title: "Release",
          sort: "VERSION",
          cell: ({ id, version, category }) => (
            <Name to={`/releases/${id}`}>{categoryId ? version : `${category.title} ${version}`}</Name>
          ),
        },
        { title: "Status", cell: (release) => <ReleaseBadges release={release} /> },
        { title: "Maturity", cell: ({ maturity }) => maturities[maturity] },
        { title: "Released", sort: "RELEASED_AT", cell: ({ releasedAt }) => <Moment at={releasedAt} /> },
        { title: "Items", numeric: true, cell: ({ items }) => items.length },
        { title: "Downloads", numeric: true, cell: (release) => formatNumber(downloadsOf(release)) },
      ]}
      menu={{ nameOf: ({ category, version }) => `${category.title} ${version}`, actions: useReleaseActions() }}
      tools={categoryId && <NewRelease categoryId={categoryId} />}
      blank={{ icon: Tag, text: "Publish a package, and its release is made from the manifest." }}
    />
  );
}

export function ReleasesPage() {
  return (
    <Page title="Releases" lead="Every version of every category, newest first." actions={<NewRelease />}>
      <ReleaseList />
    </Page>
  );
}
