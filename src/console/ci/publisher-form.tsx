import { recordOperations } from "../api/record-operations";
import { useCategoryChoices } from "../catalogue/choices";
import { SelectField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import type { CiProvider, TrustedPublisherRowFragment } from "../generated/graphql";
import { toSelectOptions } from "../parts/wording";
import { ciProviders } from "./labels";

export const operations = recordOperations("TrustedPublisher");

const wording = {
  GITHUB: { issuer: "Only for an Enterprise Server: https://HOST/_services/token", workflow: "release.yml" },
  GITLAB: { issuer: "Only for a self-hosted GitLab: its URL.", workflow: ".gitlab-ci.yml" },
};

export function PublisherForm({ stored, categoryId }: { stored?: TrustedPublisherRowFragment; categoryId?: string }) {
  const form = useForm(
    {
      categoryId: categoryId ?? "",
      provider: "GITHUB" as CiProvider,
      issuer: "",
      repository: "",
      workflow: "",
      environment: "",
      refPattern: stored ? "" : "refs/tags/v*",
      repositoryId: "",
      ownerId: "",
    },
    stored && { ...stored, categoryId: stored.category.id },
  );
  const { field, values } = form;
  const { issuer, workflow } = wording[values.provider];
  const categories = [{ value: "", label: "Choose…" }, ...useCategoryChoices()];
  const isFixed = stored !== undefined;
  return (
    <RecordDrawer noun="trusted publisher" form={form} record={stored} operations={operations}>
      {!categoryId && (
        <SelectField
          label="Category"
          required
          disabled={isFixed}
          help={categories.length === 1 && "There is none yet. Make one under Categories first."}
          choices={categories}
          {...field("categoryId")}
        />
      )}
      <Row>
        <SelectField
          label="CI service"
          disabled={isFixed}
          choices={toSelectOptions(ciProviders)}
          {...field("provider")}
        />
        <TextField label="Repository" code required placeholder="acme/gallery" {...field("repository")} />
      </Row>
      <TextField label="Issuer" code disabled={isFixed} help={issuer} {...field("issuer")} />
      <FieldGroup legend="Which jobs may publish">
        <TextField label="Ref pattern" code help="If it is empty, every branch and tag may." {...field("refPattern")} />
        <Row>
          <TextField label="Workflow" code placeholder={workflow} help="Any, if empty." {...field("workflow")} />
          <TextField label="Environment" code help="The CI service's. Any, if empty." {...field("environment")} />
        </Row>
      </FieldGroup>
      <FieldGroup legend="Pinned ids, so that nobody can take over the name">
        <Row>
          <TextField label="Repository id" code help="If empty, the next job pins it." {...field("repositoryId")} />
          <TextField label="Owner id" code help="If empty, the next job pins it." {...field("ownerId")} />
        </Row>
      </FieldGroup>
    </RecordDrawer>
  );
}
