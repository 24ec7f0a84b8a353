import { Group } from "@mantine/core";
import { Tag } from "lucide-react";
import { useNavigate } from "react-router";
import { recordOperations } from "../api/record-operations";
import { useRights } from "../api/viewer";
import { CustomFields } from "../fields/custom-fields";
import { CheckField, DateTimeField, LongTextField, SelectField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { RowsField } from "../forms/rows-field";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import {
  type ChangelogEntryInput,
  type Maturity,
  type NotesFormat,
  type ReleaseFilter,
  type ReleaseRowFragment,
  type ReleaseStatusFragment,
} from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, visitAction, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { DateTime, Name, Status } from "../parts/values";
import { formatNumber, toSelectOptions } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { AccessLevelField, CategoryField, useCategoryChoices } from "./choices";
import { changelogKinds, maturities, notesFormats, releaseStatuses, securityLevels } from "./labels";
import { ReachFields } from "./reach-fields";
import { statusActions } from "./release-status-actions";
import { WithoutAccessFields } from "./without-access-fields";

graphql(`
  fragment ReleaseStatus on Release {
    status
    scheduled
    releasedAt
    securityLevel
    rollout
    required
    audience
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

const operations = recordOperations("Release");

const blank = {
  categoryId: "",
  version: "",
  maturity: null as Maturity | null,
  releasedAt: "",
  notesSource: "",
  notesFormat: "MARKDOWN" as NotesFormat,
  changelog: [] as ChangelogEntryInput[],
  securityLevel: 0,
  availableToLapsed: false,
  rollout: 100 as number | null,
  required: false,
  audience: "",
  accessLevel: "public",
  showLinksWithoutAccess: null as boolean | null,
  noAccessUrl: "",
  custom: {},
};

function ReleaseForm({ release, categoryId }: { release?: ReleaseRowFragment; categoryId?: string }) {
  const navigate = useNavigate();
  const form = useForm(blank, release ? { ...release, accessLevel: release.accessLevel.alias } : { categoryId });
  const { field } = form;
  const inferred = release ? [] : [{ value: null, label: "From the version" }];
  return (
    <RecordDrawer
      noun="release"
      form={form}
      record={release}
      operations={operations}
      onCreated={(payload) => void navigate(`/releases/${payload.release?.id}`)}
    >
      {!release && !categoryId && <CategoryField {...field("categoryId")} />}
      <Row>
        <TextField label="Version" required placeholder="1.2.3" {...field("version")} />
        <SelectField label="Maturity" choices={[...inferred, ...toSelectOptions(maturities)]} {...field("maturity")} />
      </Row>
      <Row>
        <DateTimeField
          label="Release date"
          help="Set on publishing if empty. A date to come schedules it."
          {...field("releasedAt")}
        />
        <SelectField label="Security level" choices={securityLevels} {...field("securityLevel")} />
      </Row>
      <LongTextField label="Notes" rows={5} {...field("notesSource")} />
      <SelectField label="Notes are written in" choices={toSelectOptions(notesFormats)} {...field("notesFormat")} />
      <FieldGroup legend="Changelog">
        <RowsField noun="entry" blank={{ kind: "FIX", text: "" }} tracks="7.5rem 1fr" {...field("changelog")}>
          {(entry, number) => (
            <>
              <SelectField
                label={`Kind of entry ${number}`}
                choices={toSelectOptions(changelogKinds)}
                {...entry("kind")}
              />
              <TextField label={`Entry ${number}`} required {...entry("text")} />
            </>
          )}
        </RowsField>
      </FieldGroup>
      <FieldGroup legend="Which sites get it">
        <ReachFields rollout={field("rollout")} required={field("required")} audience={field("audience")} />
      </FieldGroup>
      <FieldGroup legend="Access">
        <AccessLevelField
          help="A download must pass the category's and the item's levels too."
          {...field("accessLevel")}
        />
        <CheckField
          label="Open to customers whose entitlement has ended"
          help="For a security fix."
          {...field("availableToLapsed")}
        />
        <WithoutAccessFields
          parent="category"
          showLinks={field("showLinksWithoutAccess")}
          noAccessUrl={field("noAccessUrl")}
        />
      </FieldGroup>
      <CustomFields kind="RELEASE" isNew={!release} {...field("custom")} />
    </RecordDrawer>
  );
}

export const downloadsOf = ({ items }: ReleaseRowFragment) => items.reduce((sum, item) => sum + item.downloadCount, 0);

export function useReleaseActions(onDeleted?: (release: ReleaseRowFragment) => void) {
  const { writeCatalogue } = useRights();
  return (release: ReleaseRowFragment): Actions => {
    const { id, status, scheduled } = release;
    const name = `${release.category.title} ${release.version}`;
    return [
      writeCatalogue && editAction(<ReleaseForm release={release} />),
      ...(writeCatalogue ? statusActions(release, name) : []),
      status === "PUBLISHED" && !scheduled && !release.audience && visitAction("Public page", release.pageUrl),
      writeCatalogue &&
        deleteAction(operations, id, name, {
          text: "To withdraw it and keep its record, yank it instead.",
          onDone: () => onDeleted?.(release),
        }),
    ];
  };
}

const tones = { DRAFT: "plain", PUBLISHED: "good", YANKED: "bad" } as const;

export function ReleaseBadges({ release }: { release: ReleaseStatusFragment }) {
  const { status, scheduled, releasedAt, securityLevel, rollout, required, audience } = release;
  return (
    <Group gap={4}>
      {status === "PUBLISHED" && scheduled ? (
        <Status tone="info">
          Scheduled for <DateTime at={releasedAt} withTime />
        </Status>
      ) : (
        <Status tone={tones[status]}>{releaseStatuses[status]}</Status>
      )}
      {securityLevel > 0 && <Status tone="warn">Security</Status>}
      {rollout < 100 && <Status tone="info">{rollout === 0 ? "Paused" : `${rollout}% of sites`}</Status>}
      {required && <Status tone="plain">Required</Status>}
      {audience && <Status tone="info">Only {audience}</Status>}
    </Group>
  );
}

function NewRelease({ categoryId }: { categoryId?: string }) {
  return (
    useRights().writeCatalogue && <NewButton form={<ReleaseForm categoryId={categoryId} />}>New release</NewButton>
  );
}

const statusChoices = toSelectOptions({ ...releaseStatuses, SCHEDULED: "Scheduled" });

/** To the API, a scheduled release is a published one whose date is still to come. */
function toStatusFilter(status: string): ReleaseFilter {
  if (status === "DRAFT" || status === "YANKED") return { status };
  return { status: "PUBLISHED", scheduled: status === "SCHEDULED" };
}

export function ReleaseList({ categoryId }: { categoryId?: string }) {
  const categories = useCategoryChoices();
  return (
    <RecordList
      noun="releases"
      query={operations.list}
      within={categoryId ? { categoryId } : undefined}
      searchHint={categoryId ? "Version or notes" : "Category, version or notes"}
      defaultOrder={{ field: categoryId ? "VERSION" : "RELEASED_AT", direction: "DESC" }}
      filters={[
        !categoryId && { name: "categoryId", label: "Category", choices: categories },
        { name: "status", label: "Status", choices: statusChoices, toFilter: toStatusFilter },
        { name: "maturity", label: "Maturity", choices: toSelectOptions(maturities) },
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
        { title: "Released", sort: "RELEASED_AT", cell: ({ releasedAt }) => <DateTime at={releasedAt} /> },
        { title: "Items", numeric: true, cell: ({ items }) => items.length },
        { title: "Downloads", numeric: true, cell: (release) => formatNumber(downloadsOf(release)) },
      ]}
      menu={{ nameOf: ({ category, version }) => `${category.title} ${version}`, actions: useReleaseActions() }}
      tools={categoryId && <NewRelease categoryId={categoryId} />}
      empty={{ icon: Tag, text: "Publish a package, and its release is made from the manifest." }}
    />
  );
}

function ReleasesPage() {
  return (
    <Page title="Releases" lead="Every version of every category, newest first." actions={<NewRelease />}>
      <ReleaseList />
    </Page>
  );
}

export const screen: Screen = {
  path: "/releases",
  needs: "readCatalogue",
  menu: { group: "Catalogue", position: 20, label: "Releases", icon: Tag },
  Component: ReleasesPage,
};
