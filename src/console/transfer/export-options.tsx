import { Button } from "@mantine/core";
import { CheckField, LongTextField, SelectField, TagsField, TextField } from "../forms/fields";
import { Collapsible, FieldGroup, Row } from "../forms/layout";
import { RowsField } from "../forms/rows-field";
import { bindMembers, withDefaults, withoutEmpty, type FieldBinder } from "../forms/use-form";
import type {
  DateOrder,
  ExportFormat,
  ExportOperator,
  ExportOptionsInput,
  ExportTemplateRowFragment,
  OrderDirection,
  TransferEntity,
} from "../generated/graphql";
import { Section } from "../parts/page";
import { toSelectOptions } from "../parts/wording";
import { fieldChoices, useTransferFields } from "./entities";
import { blankDialect, blankReplacement, dateOrders, DialectFields, ReplacementsField } from "./shared-options";

const blankColumn = { field: "", name: "", default: "", required: false };
const blankFilter = { field: "", operator: "EQUALS" as ExportOperator, value: "" };
const blankSort = { field: "", direction: "ASC" as OrderDirection };

export function initialExportOptions(template?: ExportTemplateRowFragment) {
  const stored = template?.options;
  return {
    ...withDefaults(
      {
        ...blankDialect,
        format: (stored?.customXml ? "XML" : "CSV") as ExportFormat,
        header: true,
        dateOrder: null as DateOrder | null,
        groupBy: [] as string[],
      },
      stored,
    ),
    columns: stored?.columns?.map((column) => withDefaults(blankColumn, column)) ?? [],
    filters: stored?.filters?.map((filter) => withDefaults(blankFilter, filter)) ?? [],
    sortBy: stored?.sortBy?.map((sort) => withDefaults(blankSort, sort)) ?? [],
    replacements: stored?.replacements?.map((rule) => withDefaults(blankReplacement, rule)) ?? [],
    customXml: withDefaults({ header: "", body: "", footer: "" }, stored?.customXml),
  };
}

export type ExportOptions = ReturnType<typeof initialExportOptions>;

/** Leaves out what the chosen format has no use for. */
export function toExportInput(options: ExportOptions): ExportOptionsInput {
  const { format, columns, customXml, header } = options;
  return withoutEmpty({
    ...options,
    ...(format !== "CSV" && blankDialect),
    header: format === "CSV" || format === "XLSX" ? header : null,
    columns: columns.map(withoutEmpty),
    customXml: format === "XML" && Object.values(customXml).some(Boolean) ? customXml : null,
  });
}

export const exportFormats = toSelectOptions<ExportFormat>({
  CSV: "CSV",
  XLSX: "Excel (XLSX)",
  XML: "XML",
  JSON: "JSON",
});

const operators = toSelectOptions<ExportOperator>({
  EQUALS: "is",
  NOT_EQUALS: "is not",
  CONTAINS: "contains",
  AT_LEAST: "is at least",
  AT_MOST: "is at most",
  GREATER_THAN: "is above",
  LESS_THAN: "is below",
});

interface Props {
  entity: TransferEntity;
  option: FieldBinder<ExportOptions>;
}

const useExportable = (entity: TransferEntity) => useTransferFields(entity).filter(({ exportable }) => exportable);

export function ColumnsSection({ entity, option }: Props) {
  const fields = useExportable(entity);
  const usual = fields.filter(({ exportedByDefault }) => exportedByDefault).map(({ name }) => name);
  const columns = option("columns");
  const isUsual = columns.value.length === 0;
  const toggle = () => columns.onChange(isUsual ? usual.map((field) => ({ ...blankColumn, field })) : []);
  return (
    <Section
      title="Columns"
      lead={isUsual && usual.join(", ")}
      actions={
        <Button variant="default" size="xs" onClick={toggle}>
          {isUsual ? "Change these" : "Use the usual ones"}
        </Button>
      }
    >
      {!isUsual && (
        <RowsField noun="column" blank={blankColumn} tracks="1fr 1fr 1fr auto" {...columns}>
          {(column, number) => (
            <>
              <SelectField
                label={`Field of column ${number}`}
                choices={fieldChoices(fields, "No field: fixed text")}
                {...column("field")}
              />
              <TextField label={`Header of column ${number}`} placeholder="Header" {...column("name")} />
              <TextField
                label={`Text for an empty cell of column ${number}`}
                placeholder="If empty"
                {...column("default")}
              />
              <CheckField label="Required" {...column("required")} />
            </>
          )}
        </RowsField>
      )}
    </Section>
  );
}

function FormatOptions({ option }: Props) {
  const format = option("format").value;
  const xml = bindMembers(option("customXml"));
  return (
    <Collapsible summary="How the file is written">
      <Row>
        <SelectField
          label="Dates"
          choices={[{ value: null, label: "ISO 8601" }, ...dateOrders]}
          {...option("dateOrder")}
        />
      </Row>
      {format === "CSV" && (
        <DialectFields option={option} usual={{ delimiter: ",", textDelimiter: '"', encoding: "utf-8" }} />
      )}
      {(format === "CSV" || format === "XLSX") && (
        <CheckField label="The first row is a header" {...option("header")} />
      )}
      {format === "XML" && (
        <FieldGroup legend="XML of your own shape">
          <LongTextField label="Before the records" code rows={2} {...xml("header")} />
          <LongTextField label="Each record" code help="With placeholders such as [title]." {...xml("body")} />
          <LongTextField label="After the records" code rows={2} {...xml("footer")} />
        </FieldGroup>
      )}
    </Collapsible>
  );
}

export function RowsSection(props: Props) {
  const { entity, option } = props;
  const exportable = useExportable(entity);
  const fields = fieldChoices(exportable);
  return (
    <Section title="Rows" lead="All of them, oldest first, unless you say otherwise.">
      <RowsField noun="filter" blank={blankFilter} tracks="1fr 9rem 1fr" {...option("filters")}>
        {(filter, number) => (
          <>
            <SelectField label={`Field of filter ${number}`} required choices={fields} {...filter("field")} />
            <SelectField label={`Comparison of filter ${number}`} choices={operators} {...filter("operator")} />
            <TextField label={`Value of filter ${number}`} placeholder="A value, or NULL" {...filter("value")} />
          </>
        )}
      </RowsField>
      <RowsField noun="sort order" blank={blankSort} tracks="1fr 1fr" {...option("sortBy")}>
        {(sort, number) => (
          <>
            <SelectField label={`Field of sort order ${number}`} required choices={fields} {...sort("field")} />
            <SelectField
              label={`Direction of sort order ${number}`}
              choices={toSelectOptions<OrderDirection>({ ASC: "Lowest first", DESC: "Highest first" })}
              {...sort("direction")}
            />
          </>
        )}
      </RowsField>
      <Collapsible summary="Grouping and replacements">
        <TagsField
          label="One row for each"
          help="Of the rows that share these fields, the one that sorts first is kept."
          suggestions={exportable.map(({ name }) => name)}
          {...option("groupBy")}
        />
        <ReplacementsField fields={fields} {...option("replacements")} />
      </Collapsible>
      <FormatOptions {...props} />
    </Section>
  );
}
