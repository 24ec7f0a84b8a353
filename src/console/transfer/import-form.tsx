import { Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useState } from "react";
import { query, reworded, sendMutation } from "../api/client";
import { useApi } from "../api/use-api";
import { save } from "../forms/save";
import { bindMembers, withoutEmpty, type Form } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import { graphql } from "../generated";
import {
  CatalogueImportDocument,
  type ImportOptionsInput,
  type ImportTemplateRowFragment,
  type TransferEntity,
} from "../generated/graphql";
import { Notice, Notices } from "../parts/feedback";
import { Section } from "../parts/page";
import { ColumnMap, type FileColumn } from "./column-map";
import { ImportOptionFields, type ImportOptions } from "./import-options";
import { RunReport } from "./run-report";
import { TransferButtons, type Templates } from "./templates";

const fileQuery = graphql(`
  query ImportFile($input: ImportFileInput!) {
    importFile(input: $input) {
      format
      encoding
      delimiter
      textDelimiter
      sheet
      userErrors {
        ...Error
      }
      columns {
        position
        name
        samples
        field
        skipped
        suggestion
      }
    }
  }
`);

const readingQuery = graphql(`
  query ImportFileReading($input: ImportFileInput!) {
    importFile(input: $input) {
      reading {
        encoding
        dateOrder
        decimalSeparator
      }
    }
  }
`);

interface Props {
  uploadId: string;
  form: Form<{ entity: TransferEntity; options: ImportOptions }>;
  templates: Templates<ImportTemplateRowFragment, ImportOptionsInput>;
}

/** The options of one run. They stay guarded as unsaved until it has succeeded. */
interface Choice {
  options: ImportOptions;
  markSaved: () => void;
}

/** The steps after the upload: mapping the file's columns, choosing options, and the report of the run. */
export function ImportForm({ uploadId, form, templates }: Props) {
  const { entity, options } = form.values;
  const option = bindMembers(form.field("options"));

  const [debounced] = useDebouncedValue(form.values, 250);
  const { data, failure } = useApi(fileQuery, {
    input: {
      uploadId,
      entity: debounced.entity,
      options: withoutEmpty({ ...debounced.options, defaults: [], replacements: [] }),
    },
  });
  const file = data?.importFile;
  // The server returns no columns when it refuses a mapping. The last ones are kept, so that the user can correct it.
  const [columns, setColumns] = useState<FileColumn[]>();
  if (file?.columns && file.columns !== columns) setColumns(file.columns);

  /** A template saves the encoding and formats detected in this file, so that later files are read the same way. */
  async function withDetected(chosen: ImportOptionsInput): Promise<ImportOptionsInput> {
    const { importFile } = await query(readingQuery, { input: { uploadId, entity, options: chosen } });
    const { encoding, dateOrder, decimalSeparator } = importFile.reading ?? {};
    return { encoding, dateOrder, decimalSeparator, ...chosen };
  }

  const present = { options, markSaved: form.markSaved };
  const [last, setLast] = useState<Choice & { id: string }>();
  async function run({ options: chosen, markSaved }: Choice, { dryRun = false, confirm = false }) {
    setLast(undefined);
    const payload = await sendMutation(CatalogueImportDocument, {
      input: { uploadId, entity, options: withoutEmpty(chosen), dryRun, background: true },
      confirm,
    });
    if (payload.importRun) setLast({ id: payload.importRun.id, options: chosen, markSaved });
    // Once a run has started, its report shows its errors, so the form shows none.
    return payload.importRun ? { userErrors: [] } : payload;
  }
  // The user confirms the run whose numbers were shown, so its options are sent, even if the form has changed since.
  const confirm = () => void save({ send: () => run(last ?? present, { confirm: true }) });
  const { busy, otherErrors, formProps } = useSubmission(form, (button) =>
    run(present, { dryRun: button === "preview" }),
  );

  return (
    <>
      <form {...formProps}>
        <Stack gap="lg">
          <Section
            title="Columns"
            lead={
              file?.format &&
              `Read as ${[file.format, file.encoding, file.sheet].filter(Boolean).join(", ")}. Choose the field that each column gives.`
            }
          >
            {failure && <Notice tone="bad">{failure}</Notice>}
            <Notices tone="bad" messages={file?.userErrors.map(reworded) ?? []} />
            {columns && <ColumnMap entity={entity} columns={columns} {...option("columns")} />}
          </Section>
          <Section title="Options">
            <ImportOptionFields entity={entity} option={option} detected={file} />
          </Section>
          <Notices tone="bad" messages={otherErrors} />
          <TransferButtons
            verb="Import"
            busy={busy}
            templates={templates}
            settings={{ entity, options: withoutEmpty(options) }}
            complete={withDetected}
            onSaved={form.markSaved}
          />
        </Stack>
      </form>
      {last && (
        <Section title="Result" key={last.id} scrollIntoView>
          <RunReport id={last.id} onConfirm={confirm} onImported={last.markSaved} />
        </Section>
      )}
    </>
  );
}
