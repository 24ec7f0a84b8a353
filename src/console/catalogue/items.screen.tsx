import { Button } from "@mantine/core";
import { CloudUpload, FileArchive, Link2 } from "lucide-react";
import { Link } from "react-router";
import { recordOperations } from "../api/record-operations";
import { useRights } from "../api/viewer";
import { CustomFields } from "../fields/custom-fields";
import { CheckField, LongTextField, NumberField, SelectField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { Collapsible, FieldGroup, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { ItemFilter, ItemRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, type Actions } from "../parts/actions";
import { showToCopy } from "../parts/dialogs";
import { Notice } from "../parts/feedback";
import { openOverlay } from "../parts/overlay";
import { Page } from "../parts/page";
import { Name, RecordLink, Status, Tags } from "../parts/values";
import { formatNumber, formatSize, toSelectOptions } from "../parts/wording";
import type { Screen } from "../shell/screens";
import {
  AccessLevelField,
  EnvironmentsField,
  PUBLIC,
  useCategoryChoices,
  useEnvironmentChoices,
  useStreams,
} from "./choices";
import { WithoutAccessFields } from "./without-access-fields";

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
    updateStreams {
      alias
    }
  }
`);

const operations = recordOperations("Item");

const checksums = { sha256: "SHA-256", sha384: "SHA-384", sha512: "SHA-512", sha1: "SHA-1", md5: "MD5" };

const blank = {
  releaseId: "",
  url: "",
  filename: "",
  title: "",
  description: "",
  environments: [] as string[],
  published: true,
  ordering: null as number | null,
  streamId: "",
  excludedFromStreams: false,
  accessLevel: "",
  givenAway: null as boolean | null,
  freeFromNowOn: null as boolean | null,
  showLinksWithoutAccess: null as boolean | null,
  noAccessUrl: "",
  size: null as number | null,
  sha256: "",
  sha384: "",
  sha512: "",
  sha1: "",
  md5: "",
  custom: {},
};

function ItemForm({ item, release }: { item?: ItemRowFragment; release: ItemRowFragment["release"] }) {
  const form = useForm(
    blank,
    item
      ? { ...item, accessLevel: item.accessLevel.alias, environments: item.environments.map(({ key }) => key) }
      : { releaseId: release.id },
    ({ excludedFromStreams }) => (excludedFromStreams ? { streamId: "" } : {}),
  );
  const { field, values } = form;
  const streams = useStreams().filter(({ category }) => category.id === release.category.id);
  const isStored = item?.stored;
  const inherited = item ? undefined : "As in its edition";
  // The two checkboxes are hidden unless the item is public. They are reset, so that no hidden change is sent.
  const setLevel = (accessLevel: string) =>
    form.set({ accessLevel, givenAway: item?.givenAway ?? null, freeFromNowOn: item?.freeFromNowOn ?? null });
  return (
    <RecordDrawer noun="item" form={form} record={item} operations={operations}>
      {!isStored && (
        <TextField
          label="URL"
          type="url"
          required
          placeholder="https://"
          help="Where the file is. An allowed download is sent there."
          {...field("url")}
        />
      )}
      <Row>
        <TextField
          label="File name"
          code
          required={Boolean(item)}
          placeholder="The end of the URL"
          {...field("filename")}
        />
        <TextField label="Title" placeholder={inherited} {...field("title")} />
      </Row>
      <LongTextField label="Description" rows={2} {...field("description")} />
      <EnvironmentsField
        placeholder={values.environments.length === 0 ? inherited : undefined}
        {...field("environments")}
      />
      <CheckField
        label="Published"
        help="Otherwise it is in no feed or page, and can't be downloaded."
        {...field("published")}
      />
      <FieldGroup legend="Access">
        <AccessLevelField none={inherited} {...field("accessLevel")} onChange={setLevel} />
        {values.accessLevel === PUBLIC && (
          <>
            <CheckField
              label="Given away"
              help="This file is free on purpose, and its edition stays paid."
              {...field("givenAway")}
              value={values.givenAway === true}
            />
            <CheckField
              label="Free from now on"
              help="Its edition stops being paid, and later versions are public too."
              {...field("freeFromNowOn")}
              value={values.freeFromNowOn === true}
            />
          </>
        )}
        {!isStored && values.accessLevel !== PUBLIC && (
          <Notice tone={values.accessLevel ? "warn" : "info"}>
            A paid link's URL is unguarded: anyone who learns or guesses it needs no Download ID. Upload the file
            instead, or put a long random part into the URL.
          </Notice>
        )}
        <WithoutAccessFields
          parent={item ? "release" : "edition"}
          showLinks={field("showLinksWithoutAccess")}
          noAccessUrl={field("noAccessUrl")}
        />
      </FieldGroup>
      <FieldGroup legend="Update streams">
        <SelectField
          label="In which stream"
          disabled={values.excludedFromStreams}
          choices={[
            { value: "", label: item ? "Each whose pattern matches" : "Its edition's, or each whose pattern matches" },
            ...streams.map(({ id, name }) => ({ value: id, label: `Only ${name}` })),
          ]}
          {...field("streamId")}
        />
        <CheckField label="Keep it out of all streams" {...field("excludedFromStreams")} />
      </FieldGroup>
      <CustomFields kind="ITEM" isNew={!item} {...field("custom")} />
      <Collapsible summary="Position, size and checksums">
        <Row>
          <NumberField label="Position" help="In its release, lowest first." {...field("ordering")} />
          <NumberField label="Size in bytes" min={0} disabled={isStored} {...field("size")} />
        </Row>
        {toSelectOptions(checksums).map(({ value, label }) => (
          <TextField key={value} label={label} code disabled={isStored} {...field(value)} />
        ))}
      </Collapsible>
    </RecordDrawer>
  );
}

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
    writeCatalogue && deleteAction(operations, item.id, item.filename, { text: "It leaves every feed and page." }),
  ];
  return (
    <RecordList
      noun="items"
      query={operations.list}
      within={within}
      searchHint="File, release, stream or level"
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
      empty={{
        icon: FileArchive,
        text: release
          ? "Add a file to keep here, or a link to one that is hosted elsewhere."
          : "Publish a package, or add a link on a release's page.",
      }}
    />
  );
}

function ItemsPage() {
  return (
    <Page title="Items" lead="The files and links of every release. Add one on its release's page.">
      <ItemList />
    </Page>
  );
}

export const screen: Screen = {
  path: "/items",
  needs: "readCatalogue",
  menu: { group: "Catalogue", position: 30, label: "Items", icon: FileArchive },
  Component: ItemsPage,
};
