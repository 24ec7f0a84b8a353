import { useNavigate } from "react-router";
import { CustomFields } from "../fields/custom-fields";
import { CheckField, LongTextField, NumberField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { CategoryRowFragment } from "../generated/graphql";
import { AccessLevelField } from "./choices";

const create = graphql(`
  mutation CategoryCreate($input: CategoryCreateInput!, $confirm: Boolean) {
    payload: categoryCreate(input: $input, confirm: $confirm) {
      category {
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
  mutation CategoryUpdate($id: ID!, $revision: Int, $input: CategoryUpdateInput!, $confirm: Boolean) {
    payload: categoryUpdate(id: $id, revision: $revision, input: $input, confirm: $confirm) {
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

export function CategoryForm({ category }: { category?: CategoryRowFragment }) {
  const navigate = useNavigate();
  const form = useForm(blank, category && { ...category, accessLevel: category.accessLevel.alias });
  const { field, values } = form;
  return (
    <RecordDrawer
      noun="category"
      form={form}
      record={category}
      create={create}
      update={update}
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
          onChange={(bleedingEdge) => form.set({ bleedingEdge, keepReleases: null, keepDays: null })}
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
