import { Group } from "@mantine/core";
import { FolderOpen } from "lucide-react";
import { useRights } from "../api/viewer";
import { graphql } from "../generated";
import type { CategoryRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, visitAction, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { Name, Status } from "../parts/values";
import { formatNumber } from "../parts/wording";
import { CategoryForm } from "./category-form";
import { useAccessLevelChoices } from "./choices";

graphql(`
  fragment CategoryRow on Category {
    id
    revision
    title
    alias
    description
    published
    supported
    ordering
    pageUrl
    custom
    accessLevel {
      alias
      title
    }
    showLinksWithoutAccess
    noAccessUrl
    bleedingEdge
    keepReleases
    keepDays
  }
`);

const list = graphql(`
  query Categories($first: Int, $after: String, $filter: CategoryFilter, $orderBy: CategoryOrder) {
    list: categories(first: $first, after: $after, filter: $filter, orderBy: $orderBy) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...CategoryRow
        releases(first: 1) {
          totalCount
        }
        updateStreams(first: 1) {
          totalCount
        }
      }
    }
  }
`);

const remove = graphql(`
  mutation CategoryDelete($id: ID!, $cascade: Boolean, $confirm: Boolean) {
    payload: categoryDelete(id: $id, cascade: $cascade, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

export function useCategoryActions(onDeleted?: () => void) {
  const { writeCatalogue } = useRights();
  return (category: CategoryRowFragment): Actions => [
    writeCatalogue && editAction(<CategoryForm category={category} />),
    category.published && visitAction("Public page", category.pageUrl),
    writeCatalogue &&
      deleteAction({
        mutation: remove,
        id: category.id,
        name: category.title,
        text: "Its pages, feeds and downloads stop answering.",
        onDone: onDeleted,
      }),
  ];
}

export function CategoryStatus({
  category: { published, supported, bleedingEdge },
}: {
  category: CategoryRowFragment;
}) {
  return (
    <Group gap={4}>
      <Status tone={published ? "good" : "plain"}>{published ? "Published" : "Unpublished"}</Status>
      {!supported && <Status tone="warn">Unsupported</Status>}
      {bleedingEdge && <Status tone="info">Bleeding edge</Status>}
    </Group>
  );
}

export function CategoriesPage() {
  const { writeWholeCatalogue } = useRights();
  return (
    <Page
      title="Categories"
      lead="A category is one product, with its releases and update streams."
      actions={writeWholeCatalogue && <NewButton form={<CategoryForm />}>New category</NewButton>}
    >
      <RecordList
        noun="categories"
        query={list}
        searchHint="Title, alias or description"
        filters={[
          { name: "published", label: "Status", choices: yesOrNo("Published", "Unpublished") },
          { name: "accessLevel", label: "Access level", choices: useAccessLevelChoices() },
        ]}
        columns={[
          {
            title: "Title",
            sort: "TITLE",
            cell: ({ id, title, alias }) => (
              <Name to={`/categories/${id}`} detail={alias}>
                {title}
              </Name>
            ),
          },
          { title: "Status", cell: (category) => <CategoryStatus category={category} /> },
          { title: "Access", cell: ({ accessLevel }) => accessLevel.title },
          { title: "Releases", numeric: true, cell: ({ releases }) => formatNumber(releases.totalCount) },
          { title: "Streams", numeric: true, cell: ({ updateStreams }) => formatNumber(updateStreams.totalCount) },
        ]}
        menu={{ nameOf: ({ title }) => title, actions: useCategoryActions() }}
        blank={{ icon: FolderOpen, text: "Publishing a package makes its category for you, or you can make one here." }}
      />
    </Page>
  );
}
