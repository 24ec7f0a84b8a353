import { Button } from "@mantine/core";
import { CloudUpload, FileArchive, Link2 } from "lucide-react";
import { Link } from "react-router";
import { useRights } from "../api/viewer";
import { graphql } from "../generated";
import type { ItemFilter, ItemRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, type Actions } from "../parts/actions";
import { showToCopy } from "../parts/dialogs";
import { openOverlay } from "../parts/overlay";
import { Page } from "../parts/page";
import { Name, RecordLink, Status, Tags } from "../parts/values";
import { formatNumber, formatSize } from "../parts/wording";
import { PUBLIC, useCategoryChoices, useEnvironmentChoices } from "./choices";
import { ItemForm } from "./item-form";

graphql(`
  fragment ItemRow on Item {
    id
    revision
    filename
    title
    description
    url
    stored
    size
    published
    ordering
    downloadUrl
    downloadCount
    custom
    sha256
    sha384
    sha512
    sha1
    md5
    streamId
    excludedFromStreams
    givenAway
    freeFromNowOn
    showLinksWithoutAccess
    noAccessUrl
    accessLevel {
      alias
      title
    }
    environments {
      key
    }
    release {
      id
      version
      status
      category {
        id
        alias
        title
      }
    }
  }
`);

const list = graphql(`
  query Items($first: Int, $after: String, $filter: ItemFilter, $orderBy: ItemOrder) {
    list: items(first: $first, after: $after, filter: $filter, orderBy: $orderBy) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...ItemRow
        updateStreams {
          alias
        }
      }
    }
  }
`);

const remove = graphql(`
  mutation ItemDelete($id: ID!, $confirm: Boolean) {
    payload: itemDelete(id: $id, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

type Release = ItemRowFragment["release"];

function AddButtons({ release }: { release: Release }) {
  const target = new URLSearchParams({ category: release.category.alias, version: release.version });
  if (release.status === "DRAFT") target.set("draft", "true");
  return (
    <>
      <Button
        variant="default"
        leftSection={<Link2 size={16} />}
        onClick={() => openOverlay(<ItemForm release={release} />)}
      >
        Add a link
      </Button>
      <Button component={Link} to={`/publish?${target}`} leftSection={<CloudUpload size={16} />}>
        Add a file
      </Button>
    </>
  );
}

function summaryOf({ title, stored, size, accessLevel, givenAway, freeFromNowOn }: ItemRowFragment): string {
  const intent = accessLevel.alias === PUBLIC && (freeFromNowOn ? "Free from now on" : givenAway && "Given away");
  return [title, !stored && "Link", size !== null && formatSize(size), accessLevel.title, intent]
    .filter(Boolean)
    .join(" · ");
}

export function ItemList({ within, release }: { within?: ItemFilter; release?: Release }) {
  const { writeCatalogue } = useRights();
  const categories = useCategoryChoices();
  const environments = useEnvironmentChoices();
  const actions = (item: ItemRowFragment): Actions => [
    writeCatalogue && editAction(<ItemForm item={item} release={item.release} />),
    {
      label: "Download link",
      icon: Link2,
      run: () =>
        showToCopy({
          title: item.filename,
          label: "Download link",
          text: item.downloadUrl,
          note: "For a restricted item, add ?dlid= and a Download ID.",
        }),
    },
    writeCatalogue &&
      deleteAction({ mutation: remove, id: item.id, name: item.filename, text: "It leaves every feed and page." }),
  ];
  return (
    <RecordList
      noun="items"
      query={list}
      within={within}
      searchHint="File name, title or description"
      defaultOrder={release ? undefined : { field: "CREATED_AT", direction: "DESC" }}
      filters={[
        !within && { name: "categoryId", label: "Category", choices: categories },
        !release && { name: "environment", label: "Environment", choices: environments },
        !release && { name: "published", label: "Status", choices: yesOrNo("Published", "Unpublished") },
      ]}
      columns={[
        {
          title: "File",
          sort: "FILENAME",
          cell: (item) => (
            <Name detail={summaryOf(item)}>
              {item.filename} {!item.published && <Status tone="plain">Unpublished</Status>}
            </Name>
          ),
        },
        !release && {
          title: "Release",
          cell: ({ release: { id, version, category } }) => (
            <RecordLink to={`/releases/${id}`}>{within ? version : `${category.title} ${version}`}</RecordLink>
          ),
        },
        { title: "Environments", cell: ({ environments }) => <Tags values={environments.map(({ key }) => key)} /> },
        { title: "Streams", cell: ({ updateStreams }) => <Tags values={updateStreams.map(({ alias }) => alias)} /> },
        {
          title: "Downloads",
          sort: "DOWNLOAD_COUNT",
          numeric: true,
          cell: ({ downloadCount }) => formatNumber(downloadCount),
        },
      ]}
      menu={{ nameOf: ({ filename }) => filename, actions }}
      tools={release && writeCatalogue && <AddButtons release={release} />}
      blank={{
        icon: FileArchive,
        text: release
          ? "Add a file to keep here, or a link to one that is hosted elsewhere."
          : "Publish a package, or add a link on a release's page.",
      }}
    />
  );
}

export function ItemsPage() {
  return (
    <Page title="Items" lead="The files and links of every release. Add one on its release's page.">
      <ItemList />
    </Page>
  );
}
