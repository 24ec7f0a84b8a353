import { CheckField, SelectField, TextField } from "../forms/fields";
import { FieldGroup, Row } from "../forms/layout";
import { RowsField } from "../forms/rows-field";
import type { Binding } from "../forms/use-form";
import type { DateOrder } from "../generated/graphql";
import { toSelectOptions, type SelectOption } from "../parts/wording";

export const blankReplacement = { field: "", find: "", replace: "", regex: false };

export const blankDialect = { delimiter: "", textDelimiter: "", encoding: "" };

type Dialect = keyof typeof blankDialect;

export const dateOrders = toSelectOptions<DateOrder>({
  DMY: "Day, month, year",
  MDY: "Month, day, year",
  YMD: "Year, month, day",
});

/** How a CSV file is written. `usual` is what applies to an empty input. */
export function DialectFields({
  option,
  usual,
}: {
  option: (name: Dialect) => Binding<string>;
  usual: Partial<Record<Dialect, string | null>>;
}) {
  return (
    <Row>
      <TextField
        label="Between cells"
        code
        placeholder={usual.delimiter?.replace("\t", "tab")}
        help="One character, or the word tab."
        {...option("delimiter")}
      />
      <TextField label="Around text" code placeholder={usual.textDelimiter ?? undefined} {...option("textDelimiter")} />
      <TextField label="Encoding" code placeholder={usual.encoding ?? undefined} {...option("encoding")} />
    </Row>
  );
}

export function ReplacementsField({
  fields,
  ...rules
}: Binding<(typeof blankReplacement)[]> & { fields: SelectOption<string>[] }) {
  return (
    <FieldGroup legend="Replacements">
      <RowsField noun="replacement" blank={blankReplacement} tracks="1fr 1fr 1fr auto" {...rules}>
        {(rule, number) => (
          <>
            <SelectField label={`Field of replacement ${number}`} required choices={fields} {...rule("field")} />
            <TextField label={`Text to find ${number}`} required code placeholder="Find" {...rule("find")} />
            <TextField label={`Replacement ${number}`} code placeholder="Replace with" {...rule("replace")} />
            <CheckField label="Regular expression" {...rule("regex")} />
          </>
        )}
      </RowsField>
    </FieldGroup>
  );
}
