import type { ApiClient } from "../api-client.js";
import type { ExportTemplateCreateInput, ImportTemplateCreateInput } from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { accepted, say } from "../../output.js";

const findTemplates = graphql(`
  query TemplatesNamed($name: String!) {
    importTemplate(name: $name) {
      id
    }
    exportTemplate(name: $name) {
      id
    }
  }
`);

const createImportTemplate = graphql(`
  mutation ImportTemplateCreate($input: ImportTemplateCreateInput!) {
    saved: importTemplateCreate(input: $input) {
      userErrors {
        message
      }
    }
  }
`);

const updateImportTemplate = graphql(`
  mutation ImportTemplateUpdate($id: ID!, $input: ImportTemplateUpdateInput!) {
    saved: importTemplateUpdate(id: $id, input: $input) {
      userErrors {
        message
      }
    }
  }
`);

const createExportTemplate = graphql(`
  mutation ExportTemplateCreate($input: ExportTemplateCreateInput!) {
    saved: exportTemplateCreate(input: $input) {
      userErrors {
        message
      }
    }
  }
`);

const updateExportTemplate = graphql(`
  mutation ExportTemplateUpdate($id: ID!, $input: ExportTemplateUpdateInput!) {
    saved: exportTemplateUpdate(id: $id, input: $input) {
      userErrors {
        message
      }
    }
  }
`);

function confirm(name: string, isReplaced: boolean, { saved }: { saved: { userErrors: { message: string }[] } }): void {
  accepted({}, saved);
  say(`${isReplaced ? "Replaced" : "Saved"} the template "${name}".`);
}

export async function saveImportTemplate(client: ApiClient, input: ImportTemplateCreateInput): Promise<void> {
  const id = (await client.request(findTemplates, { name: input.name })).importTemplate?.id;
  const saving = id
    ? client.request(updateImportTemplate, { id, input })
    : client.request(createImportTemplate, { input });
  confirm(input.name, id !== undefined, await saving);
}

export async function saveExportTemplate(client: ApiClient, input: ExportTemplateCreateInput): Promise<void> {
  const id = (await client.request(findTemplates, { name: input.name })).exportTemplate?.id;
  const saving = id
    ? client.request(updateExportTemplate, { id, input })
    : client.request(createExportTemplate, { input });
  confirm(input.name, id !== undefined, await saving);
}
