import { CustomFields } from "../fields/custom-fields";
import { CheckField, LongTextField, NumberField, SelectField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Folded, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { ItemRowFragment } from "../generated/graphql";
import { Notice } from "../parts/feedback";
import { choicesOf } from "../parts/wording";
import { AccessLevelField, EnvironmentsField, PUBLIC, useStreams } from "./choices";
import { WithoutAccessFields } from "./without-access-fields";

const create = graphql(`
  mutation ItemCreate($input: ItemCreateInput!, $confirm: Boolean) {
    payload: itemCreate(input: $input, confirm: $confirm) {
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
  mutation ItemUpdate($id: ID!, $revision: Int, $input: ItemUpdateInput!, $confirm: Boolean) {
    payload: itemUpdate(id: $id, revision: $revision, input: $input, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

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

export function ItemForm({ item, release }: { item?: ItemRowFragment; release: ItemRowFragment["release"] }) {
  const form = useForm(
    blank,
    item
      ? { ...item, accessLevel: item.accessLevel.alias, environments: item.environments.map(({ key }) => key) }
      : { releaseId: release.id },
  );
  const { field, values } = form;
  const streams = useStreams().filter(({ category }) => category.id === release.category.id);
  const isStored = item?.stored;
  const inherited = item ? undefined : "As in its edition";
  // These two are hidden unless the item is public, and a hidden change must not be sent.
  const setLevel = (accessLevel: string) =>
    form.set({ accessLevel, givenAway: item?.givenAway ?? null, freeFromNowOn: item?.freeFromNowOn ?? null });
  return (
    <RecordDrawer noun="item" form={form} record={item} create={create} update={update}>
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
        <CheckField
          label="Keep it out of all streams"
          {...field("excludedFromStreams")}
          onChange={(excludedFromStreams) => form.set({ excludedFromStreams, streamId: "" })}
        />
      </FieldGroup>
      <CustomFields kind="ITEM" isNew={!item} {...field("custom")} />
      <Folded summary="Position, size and checksums">
        <Row>
          <NumberField label="Position" help="In its release, lowest first." {...field("ordering")} />
          <NumberField label="Size in bytes" min={0} disabled={isStored} {...field("size")} />
        </Row>
        {choicesOf(checksums).map(({ value, label }) => (
          <TextField key={value} label={label} code disabled={isStored} {...field(value)} />
        ))}
      </Folded>
    </RecordDrawer>
  );
}
