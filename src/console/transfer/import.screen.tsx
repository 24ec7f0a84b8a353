import { FileUp } from "lucide-react";
import { useState } from "react";
import { recordOperations } from "../api/record-operations";
import { SelectField } from "../forms/fields";
import { Row } from "../forms/layout";
import { LeaveGuard } from "../forms/leave-guard";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { TransferEntity } from "../generated/graphql";
import { Notice } from "../parts/feedback";
import { Page, Section } from "../parts/page";
import { Uploader, type UploadedFile } from "../parts/uploader";
import { formatSize } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { useEntityChoices } from "./entities";
import { ImportForm } from "./import-form";
import { ImportHistory } from "./import-history";
import { initialImportOptions, type ImportOptions } from "./import-options";
import { TemplatePicker, useTemplates } from "./templates";

graphql(`
  fragment ImportTemplateRow on ImportTemplate {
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
`);

function ImportPage() {
  const choices = useEntityChoices("import");
  const templates = useTemplates(recordOperations("ImportTemplate"));
  const form = useForm({ entity: choices[0]?.value ?? "CATEGORIES", options: initialImportOptions() });
  const { entity } = form.values;
  const [file, setFile] = useState<UploadedFile>();
  // Until the vendor says what the rows are, every column would be shown as a mistake.
  const [isChosen, setIsChosen] = useState(false);

  function choose(chosen: TransferEntity, chosenOptions: ImportOptions) {
    setIsChosen(true);
    form.reset({ entity: chosen, options: chosenOptions });
  }

  function resetOptions(chosen: TransferEntity | "") {
    templates.setChosenName("");
    if (chosen) choose(chosen, initialImportOptions());
  }

  return (
    <Page
      title="Import"
      lead="Add or update many records from a file. Preview it first: nothing changes until you import."
    >
      <LeaveGuard when={form.isDirty} />
      <Section title="File">
        <Row minWidth="14rem">
          <SelectField<TransferEntity | "">
            label="Records"
            choices={isChosen ? choices : [{ value: "", label: "Choose…" }, ...choices]}
            {...form.field("entity")}
            value={isChosen ? entity : ""}
            onChange={resetOptions}
          />
          <TemplatePicker
            templates={templates}
            onChoose={(template) => choose(template?.entity ?? entity, initialImportOptions(template))}
          />
        </Row>
        <Uploader
          compact={Boolean(file)}
          title={file?.name ?? "Drop a file here, or choose one"}
          hint={
            file
              ? `${formatSize(file.size)}. Drop or choose another to replace it.`
              : "CSV, TSV, Excel, OpenDocument, XML or JSON."
          }
          onUploaded={([uploaded]) => setFile(uploaded)}
        />
        {file && !isChosen && <Notice tone="info">Choose which records the file holds.</Notice>}
      </Section>
      {file && isChosen ? (
        <ImportForm key={`${file.uploadId} ${entity}`} uploadId={file.uploadId} form={form} templates={templates} />
      ) : (
        <ImportHistory />
      )}
    </Page>
  );
}

export const screen: Screen = {
  path: "/import",
  needs: "importRecords",
  menu: { group: "Data", position: 10, label: "Import", icon: FileUp },
  Component: ImportPage,
};
