import { Group } from "@mantine/core";
import { FolderOpen } from "lucide-react";
import { useNavigate } from "react-router";
import { recordOperations } from "../api/record-operations";
import { useRights } from "../api/viewer";
import { CustomFields } from "../fields/custom-fields";
import { CheckField, LongTextField, NumberField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { CategoryRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, visitAction, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { Name, Status } from "../parts/values";
import { formatNumber } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { AccessLevelField, useAccessLevelChoices } from "./choices";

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
    releases(first: 1) {
      totalCount
    }
    updateStreams(first: 1) {
      totalCount
    }
  }
`);

const operations = recordOperations("Category");

const blank = {
  title: "",
  alias: "",
  description: "",
  published: true,
  supported: true,
  ordering: null as number | null,
  accessLevel: "public",
  showLinksWithoutAccess: false,
  noAccessUrl: "",
  bleedingEdge: false,
  keepReleases: null as number | null,
  keepDays: null as number | null,
  custom: {},
};

function CategoryForm({ category }: { category?: CategoryRowFragment }) {
  const navigate = useNavigate();
  const form = useForm(
    blank,
    category && { ...category, accessLevel: category.accessLevel.alias },
    ({ bleedingEdge }) => (bleedingEdge ? {} : { keepReleases: null, keepDays: null }),
  );
  const { field, values } = form;
  return (
    <RecordDrawer
      noun="category"
      form={form}
      record={category}
      operations={operations}
      onCreated={(payload) => void navigate(`/categories/${payload.category?.id}`)}
    >
      <TextField label="Title" required {...field("title")} />
      <Row>
        <TextField
          label="Alias"
          code
          placeholder="Made from the title"
          required={Boolean(category)}
          help="Its name in URLs. An old alias keeps working."
          {...field("alias")}
        />
        <NumberField label="Position" help="Among the categories, lowest first." {...field("ordering")} />
      </Row>
      <LongTextField label="Description" {...field("description")} />
      <CheckField
        label="Published"
        help="Otherwise its feeds are empty, and its pages and downloads are hidden."
        {...field("published")}
      />
      <CheckField
        label="Supported"
        help="Otherwise its page says that it no longer is. Feeds stay as they are."
        {...field("supported")}
      />
      <FieldGroup legend="Access">
        <Row>
          <AccessLevelField {...field("accessLevel")} />
          <TextField
            label="Send people without access to"
            type="url"
            placeholder="https://"
            {...field("noAccessUrl")}
          />
        </Row>
        <CheckField label="Show restricted downloads on the public pages" {...field("showLinksWithoutAccess")} />
      </FieldGroup>
      <FieldGroup legend="Development builds">
        <CheckField
          label="Bleeding edge"
          help="It holds development builds, and old ones may be deleted."
          {...field("bleedingEdge")}
        />
        {values.bleedingEdge && (
          <Row>
            <NumberField label="Releases to keep" min={1} placeholder="All" {...field("keepReleases")} />
            <NumberField label="Days to keep them" min={1} placeholder="For ever" {...field("keepDays")} />
          </Row>
        )}
      </FieldGroup>
      <CustomFields kind="CATEGORY" isNew={!category} {...field("custom")} />
    </RecordDrawer>
  );
}

export function useCategoryActions(onDeleted?: () => void) {
  const { writeCatalogue } = useRights();
  return (category: CategoryRowFragment): Actions => [
    writeCatalogue && editAction(<CategoryForm category={category} />),
    category.published && visitAction("Public page", category.pageUrl),
    writeCatalogue &&
      deleteAction(operations, category.id, category.title, {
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

function CategoriesPage() {
  const { writeWholeCatalogue } = useRights();
  return (
    <Page
      title="Categories"
      lead="A category is one product, with its releases and update streams."
      actions={writeWholeCatalogue && <NewButton form={<CategoryForm />}>New category</NewButton>}
    >
      <RecordList
        noun="categories"
        query={operations.list}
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
        empty={{ icon: FolderOpen, text: "Publishing a package makes its category for you, or you can make one here." }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/categories",
  needs: "readCatalogue",
  menu: { group: "Catalogue", position: 10, label: "Categories", icon: FolderOpen },
  Component: CategoriesPage,
};
