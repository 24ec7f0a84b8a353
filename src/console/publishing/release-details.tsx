import type { ReactNode } from "react";
import { suggestionsFor, withTitle } from "../catalogue/aliases";
import { EnvironmentsField } from "../catalogue/choices";
import { maturities, notesFormats, securityLevels } from "../catalogue/labels";
import { ReachFields } from "../catalogue/reach-fields";
import { CheckField, LongTextField, SelectField, TextField } from "../forms/fields";
import { Collapsible, Row } from "../forms/layout";
import type { Form } from "../forms/use-form";
import { toSelectOptions } from "../parts/wording";
import type { ExistingRelease } from "./existing-release";
import type { PublishReport } from "./operation";
import type { Details, NamedRecords } from "./publish-input";

interface Props {
  form: Form<Details>;
  named: NamedRecords;
  report: PublishReport | null | undefined;
  existing: ExistingRelease | undefined;
  isDraft: boolean;
  /** The inputs for access. */
  children: ReactNode;
}

/** Each input may stay empty. Its placeholder then shows the value that the server read from the files. */
export function ReleaseDetails({ form: { field, values }, named, report, existing, isDraft, children }: Props) {
  const namesakes = withTitle(named.categories, values.category).map(({ value }) => value);
  const inherited = report?.files[0]?.environments.join(", ");
  const replace = field("replace");
  const kept = existing && "As it is now";
  return (
    <>
      <Row minWidth="8rem">
        <TextField
          label="Category"
          suggestions={suggestionsFor(named.categories)}
          placeholder={report?.category ?? undefined}
          help={
            namesakes.length > 1
              ? `Several have this title. Give the alias: ${namesakes.join(" or ")}.`
              : report?.categoryCreated && `A new category, ${report.category}.`
          }
          {...field("category")}
        />
        <TextField label="Version" placeholder={report?.version ?? undefined} {...field("version")} />
      </Row>
      <EnvironmentsField
        placeholder={values.environments.length === 0 ? inherited : undefined}
        {...field("environments")}
      />
      {children}
      <LongTextField
        label="Release notes"
        help={existing?.notes && "Leave this empty to keep the present notes."}
        {...field("notes")}
      />
      <Collapsible summary="Which sites get it">
        <ReachFields
          rollout={field("rollout")}
          required={field("required")}
          audience={field("audience")}
          empty={{ rollout: String(existing?.rollout ?? 100), audience: kept ?? "None" }}
        />
      </Collapsible>
      <Collapsible
        summary="More options"
        open={
          (["stream", "maturity", "changelogText"] as const).some((name) => field(name).errors.length > 0) || undefined
        }
      >
        <Row minWidth="8rem">
          <SelectField label="Notes are written in" choices={toSelectOptions(notesFormats)} {...field("notesFormat")} />
          <SelectField
            label="Security level"
            choices={[{ value: null, label: kept ?? "None" }, ...securityLevels.slice(existing ? 0 : 1)]}
            {...field("securityLevel")}
          />
        </Row>
        <Row minWidth="8rem">
          <SelectField
            label="Maturity"
            choices={[{ value: null, label: kept ?? "From the version" }, ...toSelectOptions(maturities)]}
            {...field("maturity")}
          />
          <TextField
            label="Update stream"
            suggestions={suggestionsFor(named.streams)}
            placeholder="Automatic"
            {...field("stream")}
          />
        </Row>
        <LongTextField
          label="Changelog"
          code
          help="Paste a whole CHANGELOG.md or Joomla changelog. This version's entries are taken."
          {...field("changelogText")}
        />
      </Collapsible>
      <CheckField label="Keep it as a draft" {...field("draft")} value={isDraft} />
      {(replace.value || replace.errors.length > 0) && (
        <CheckField
          label="Replace what the release has"
          help="A file of the same name is replaced, and the details given here apply to all of its files."
          {...replace}
        />
      )}
    </>
  );
}
