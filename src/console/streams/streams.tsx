import { Group } from "@mantine/core";
import { Rss } from "lucide-react";
import { useRights } from "../api/viewer";
import { useCategoryChoices } from "../catalogue/choices";
import { extensionTypes } from "../catalogue/labels";
import { graphql } from "../generated";
import type { StreamRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, visitAction, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { Name, Nothing, RecordLink, Status } from "../parts/values";
import { choicesOf } from "../parts/wording";
import { StreamForm } from "./stream-form";

graphql(`
  fragment StreamRow on UpdateStream {
    id
    revision
    name
    alias
    pattern
    type
    element
    folder
    client
    enabled
    listed
    xmlUrl
    category {
      id
      title
    }
  }
`);

const list = graphql(`
  query Streams($first: Int, $after: String, $filter: UpdateStreamFilter, $orderBy: UpdateStreamOrder) {
    list: updateStreams(first: $first, after: $after, filter: $filter, orderBy: $orderBy) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...StreamRow
      }
    }
  }
`);

const remove = graphql(`
  mutation UpdateStreamDelete($id: ID!, $cascade: Boolean, $confirm: Boolean) {
    payload: updateStreamDelete(id: $id, cascade: $cascade, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

export function useStreamActions(onDeleted?: () => void) {
  const { writeCatalogue } = useRights();
  return (stream: StreamRowFragment): Actions => [
    writeCatalogue && editAction(<StreamForm stream={stream} />),
    stream.enabled && visitAction("Open the feed", stream.xmlUrl),
    writeCatalogue &&
      deleteAction({
        mutation: remove,
        id: stream.id,
        name: stream.name,
        text: "Sites that read it get no more updates, and aren't told.",
        onDone: onDeleted,
      }),
  ];
}

export function StreamStatus({ stream: { enabled, listed } }: { stream: StreamRowFragment }) {
  return (
    <Group gap={4}>
      <Status tone={enabled ? "good" : "plain"}>{enabled ? "Enabled" : "Disabled"}</Status>
      {!listed && <Status tone="plain">Unlisted</Status>}
    </Group>
  );
}

function NewStream({ categoryId }: { categoryId?: string }) {
  return useRights().writeCatalogue && <NewButton form={<StreamForm categoryId={categoryId} />}>New stream</NewButton>;
}

export function StreamList({ categoryId }: { categoryId?: string }) {
  const categories = useCategoryChoices();
  return (
    <RecordList
      noun="update streams"
      query={list}
      within={categoryId ? { categoryId } : undefined}
      searchHint="Name, alias or element"
      filters={[
        !categoryId && { name: "categoryId", label: "Category", choices: categories },
        { name: "type", label: "Type", choices: choicesOf(extensionTypes) },
        { name: "enabled", label: "Status", choices: yesOrNo("Enabled", "Disabled") },
      ]}
      columns={[
        {
          title: "Name",
          sort: "NAME",
          cell: ({ id, name, alias }) => (
            <Name to={`/streams/${id}`} detail={alias}>
              {name}
            </Name>
          ),
        },
        !categoryId && {
          title: "Category",
          cell: ({ category }) => <RecordLink to={`/categories/${category.id}`}>{category.title}</RecordLink>,
        },
        {
          title: "Extension",
          sort: "ELEMENT",
          cell: ({ type, folder, element }) => (
            <>
              {extensionTypes[type]}
              <div className="detail">
                {folder && `${folder}/`}
                {element}
              </div>
            </>
          ),
        },
        {
          title: "Pattern",
          cell: ({ pattern }) => (pattern ? <code>{pattern}</code> : <Nothing>Pinned items only</Nothing>),
        },
        { title: "Status", cell: (stream) => <StreamStatus stream={stream} /> },
      ]}
      menu={{ nameOf: ({ name }) => name, actions: useStreamActions() }}
      tools={categoryId && <NewStream categoryId={categoryId} />}
      blank={{ icon: Rss, text: "Publishing a package makes its stream for you, or you can make one here." }}
    />
  );
}

export function StreamsPage() {
  return (
    <Page
      title="Update streams"
      lead="A stream is the feed that Joomla reads for one extension, or for one edition of it."
      actions={<NewStream />}
    >
      <StreamList />
    </Page>
  );
}
