import { Stack } from "@mantine/core";
import { FileDown } from "lucide-react";
import { useState } from "react";
import { sendMutation } from "../api/client";
import { fetchFile, saveFile } from "../api/files";
import { recordOperations } from "../api/record-operations";
import { SelectField } from "../forms/fields";
import { Row } from "../forms/layout";
import { LeaveGuard } from "../forms/leave-guard";
import { bindMembers, useForm } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import { graphql } from "../generated";
import type { ExportFileMutation } from "../generated/graphql";
import { Notices, reportSuccess } from "../parts/feedback";
import { Page, Section } from "../parts/page";
import { NoValue } from "../parts/values";
import { formatCount, formatSize } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { useEntityChoices } from "./entities";
import { ColumnsSection, exportFormats, initialExportOptions, RowsSection, toExportInput } from "./export-options";
import { TemplatePicker, TransferButtons, useTemplates } from "./templates";

graphql(`
  fragment ExportTemplateRow on ExportTemplate {
    id
    name
    entity
    options {
      format
      delimiter
      textDelimiter
      encoding
      header
      dateOrder
      groupBy
      customXml {
        header
        body
        footer
      }
      columns {
        field
        name
        default
        required
      }
      filters {
        field
        operator
        value
      }
      sortBy {
        field
        direction
      }
      replacements {
        field
        find
        replace
        regex
      }
    }
  }
`);

const catalogueExport = graphql(`
  mutation ExportFile($input: CatalogueExportInput!) {
    payload: catalogueExport(input: $input) {
      export {
        filename
        contentType
        size
        rowCount
        text
        url
      }
      userErrors {
        ...Error
      }
      warnings {
        message
        params
      }
    }
  }
`);

type Export = NonNullable<ExportFileMutation["payload"]["export"]>;

const PREVIEW_BYTES = 16_384;

async function contentOf({ text, url, contentType }: Export): Promise<Blob> {
  // By its route, since the console may be open at another address than the public one.
  return url ? fetchFile(url.slice(url.lastIndexOf("exports/"))) : new Blob([text ?? ""], { type: contentType });
}

const summaryOf = ({ filename, rowCount, size }: Export) =>
  `${filename}: ${formatCount(rowCount, "row")}, ${formatSize(size)}`;

function ExportPage() {
  const choices = useEntityChoices("export");
  const templates = useTemplates(recordOperations("ExportTemplate"));
  const form = useForm({ entity: choices[0]?.value ?? "CATEGORIES", options: initialExportOptions() });
  const { entity, options } = form.values;
  const option = bindMembers(form.field("options"));
  const settings = { entity, options: toExportInput(options) };

  const [preview, setPreview] = useState<{ summary: string; text: string | null }>();
  async function run(button?: string) {
    setPreview(undefined);
    const payload = await sendMutation(catalogueExport, { input: settings });
    const file = payload.export;
    if (file && button === "preview") {
      const isText = options.format !== "XLSX" && (file.text !== null || !options.encoding);
      setPreview({
        summary: summaryOf(file),
        text: isText ? await (await contentOf(file)).slice(0, PREVIEW_BYTES).text() : null,
      });
    } else if (file) {
      saveFile(await contentOf(file), file.filename);
      form.markSaved();
      reportSuccess(`Exported ${summaryOf(file)}.`, payload);
    }
    return payload;
  }
  const { busy, otherErrors, formProps } = useSubmission(form, run);

  function resetOptions(chosen: typeof entity) {
    templates.setChosenName("");
    form.reset({ entity: chosen, options: { ...initialExportOptions(), format: options.format } });
  }

  return (
    <Page title="Export" lead="Take records out as a file. With the usual columns, it can be imported again.">
      <LeaveGuard when={form.isDirty} />
      <form {...formProps}>
        <Stack gap="lg">
          <Section title="File">
            <Row minWidth="12rem">
              <SelectField label="Records" choices={choices} {...form.field("entity")} onChange={resetOptions} />
              <SelectField label="Format" choices={exportFormats} {...option("format")} />
              <TemplatePicker
                templates={templates}
                onChoose={(template) =>
                  form.reset({ entity: template?.entity ?? entity, options: initialExportOptions(template) })
                }
              />
            </Row>
          </Section>
          <ColumnsSection entity={entity} option={option} />
          <RowsSection entity={entity} option={option} />
          <Notices tone="bad" messages={otherErrors} />
          <TransferButtons
            verb="Export"
            busy={busy}
            templates={templates}
            settings={settings}
            onSaved={form.markSaved}
          />
        </Stack>
      </form>
      {preview && (
        <Section title="Preview" lead={preview.summary} scrollIntoView>
          {preview.text === null ? (
            <NoValue>This kind of file can't be shown here.</NoValue>
          ) : (
            <pre className="boxed file-text" tabIndex={0}>
              {preview.text}
            </pre>
          )}
        </Section>
      )}
    </Page>
  );
}

export const screen: Screen = {
  path: "/export",
  menu: { group: "Data", position: 20, label: "Export", icon: FileDown },
  Component: ExportPage,
};
