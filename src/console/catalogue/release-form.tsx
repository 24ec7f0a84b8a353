import { useNavigate } from "react-router";
import { CustomFields } from "../fields/custom-fields";
import { CheckField, LongTextField, MomentField, SelectField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { RowsField } from "../forms/rows-field";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { ChangelogEntryInput, Maturity, NotesFormat, ReleaseRowFragment } from "../generated/graphql";
import { choicesOf } from "../parts/wording";
import { AccessLevelField, CategoryField } from "./choices";
import { changelogKinds, maturities, notesFormats, securityLevels } from "./labels";
import { WithoutAccessFields } from "./without-access-fields";

const create = graphql(`
  mutation ReleaseCreate($input: ReleaseCreateInput!, $confirm: Boolean) {
    payload: releaseCreate(input: $input, confirm: $confirm) {
      release {
        id
      }
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const update = graphql(`
  mutation ReleaseUpdate($id: ID!, $revision: Int, $input: ReleaseUpdateInput!, $confirm: Boolean) {
    payload: releaseUpdate(id: $id, revision: $revision, input: $input, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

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
  accessLevel: "public",
  showLinksWithoutAccess: null as boolean | null,
  noAccessUrl: "",
  custom: {},
};

export function ReleaseForm({ release, categoryId }: { release?: ReleaseRowFragment; categoryId?: string }) {
  const navigate = useNavigate();
  const form = useForm(blank, release ? { ...release, accessLevel: release.accessLevel.alias } : { categoryId });
  const { field } = form;
  const inferred = release ? [] : [{ value: null, label: "From the version" }];
  return (
    <RecordDrawer
      noun="release"
      form={form}
      record={release}
      create={create}
      update={update}
      onCreated={(payload) => void navigate(`/releases/${payload.release?.id}`)}
    >
      {!release && !categoryId && <CategoryField {...field("categoryId")} />}
      <Row>
        <TextField label="Version" required placeholder="1.2.3" {...field("version")} />
        <SelectField label="Maturity" choices={[...inferred, ...choicesOf(maturities)]} {...field("maturity")} />
      </Row>
      <Row>
        <MomentField
          label="Release date"
          help="Set on publishing if empty. A date to come schedules it."
          {...field("releasedAt")}
        />
        <SelectField label="Security level" choices={securityLevels} {...field("securityLevel")} />
      </Row>
      <LongTextField label="Notes" rows={5} {...field("notesSource")} />
      <SelectField label="Notes are written in" choices={choicesOf(notesFormats)} {...field("notesFormat")} />
      <FieldGroup legend="Changelog">
        <RowsField noun="entry" blank={{ kind: "FIX", text: "" }} tracks="7.5rem 1fr" {...field("changelog")}>
          {(entry, number) => (
            <>
              <SelectField
                label={`Kind of entry ${number}`}
                unlabelled
                choices={choicesOf(changelogKinds)}
                {...entry("kind")}
              />
              <TextField label={`Entry ${number}`} unlabelled required {...entry("text")} />
            </>
          )}
        </RowsField>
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
