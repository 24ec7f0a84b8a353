import { useState } from "react";
import { useWholeList } from "../api/use-api";
import { graphql } from "../generated";
import type { ImportOptionsInput, ImportTemplatesQuery } from "../generated/graphql";
import type { Templates } from "./templates";

const list = graphql(`
  query ImportTemplates($after: String) {
    list: importTemplates(first: 100, after: $after) {
      pageInfo {
        ...Paging
      }
      nodes {
        id
        name
        entity
        options {
          format
          delimiter
          textDelimiter
          encoding
          sheet
          header
          blueprint
          dateOrder
          decimalSeparator
          versionsAsShown
          source
          zeroEnd
          statuses {
            word
            means
          }
          matchOn
          addNew
          overwriteExisting
          createMissing
          revokeMissing
          takeOverFromArs
          skipInvalid
          skipUnknownColumns
          detailedLog
          columns {
            name
            position
            field
            skip
          }
          defaults {
            field
            value
          }
          replacements {
            field
            find
            replace
            regex
          }
        }
      }
    }
  }
`);

const create = graphql(`
  mutation ImportTemplateCreate($input: ImportTemplateCreateInput!) {
    payload: importTemplateCreate(input: $input) {
      userErrors {
        ...Error
      }
    }
  }
`);

const update = graphql(`
  mutation ImportTemplateUpdate($id: ID!, $input: ImportTemplateUpdateInput!) {
    payload: importTemplateUpdate(id: $id, input: $input) {
      userErrors {
        ...Error
      }
    }
  }
`);

const remove = graphql(`
  mutation ImportTemplateDelete($id: ID!) {
    payload: importTemplateDelete(id: $id) {
      userErrors {
        ...Error
      }
    }
  }
`);

export type ImportTemplate = ImportTemplatesQuery["list"]["nodes"][number];

export function useImportTemplates(): Templates<ImportTemplate, ImportOptionsInput> {
  const [chosenName, setChosenName] = useState("");
  return { all: useWholeList(list).data ?? [], chosenName, setChosenName, create, update, remove };
}
