import { CheckField, LongTextField, SelectField, TextField } from "../forms/fields";
import { Collapsible, FieldGroup, Row } from "../forms/layout";
import { RowsField } from "../forms/rows-field";
import { withDefaults, type FieldBinder } from "../forms/use-form";
import type {
  DateOrder,
  ImportColumnInput,
  ImportFileQuery,
  ImportFormat,
  ImportTemplateRowFragment,
  TransferEntity,
  ZeroEnd,
} from "../generated/graphql";
import { toSelectOptions } from "../parts/wording";
import { fieldChoices, useTransferFields } from "./entities";
import { blankDialect, blankReplacement, dateOrders, DialectFields, ReplacementsField } from "./shared-options";

const blankDefault = { field: "", value: "" };
const blankStatus = { word: "", means: "active" };

const blank = {
  ...blankDialect,
  format: null as ImportFormat | null,
  sheet: "",
  header: true,
  blueprint: "",
  dateOrder: null as DateOrder | null,
  decimalSeparator: "",
  versionsAsShown: false,
  source: "",
  zeroEnd: null as ZeroEnd | null,
  statuses: [] as (typeof blankStatus)[],
  matchOn: "",
  addNew: true,
  overwriteExisting: true,
  createMissing: false,
  revokeMissing: false,
  takeOverFromArs: false,
  skipInvalid: false,
  skipUnknownColumns: false,
  detailedLog: false,
  columns: [] as ImportColumnInput[],
  defaults: [] as (typeof blankDefault)[],
  replacements: [] as (typeof blankReplacement)[],
};

export type ImportOptions = typeof blank;

export function initialImportOptions(template?: ImportTemplateRowFragment): ImportOptions {
  const stored = template?.options;
  return withDefaults(blank, {
    ...stored,
    replacements: stored?.replacements?.map((rule) => withDefaults(blankReplacement, rule)),
  });
}

const formats = toSelectOptions<ImportFormat>({
  CSV: "CSV",
  TSV: "TSV",
  XLSX: "Excel (XLSX)",
  XLS: "Excel 97 (XLS)",
  ODS: "OpenDocument (ODS)",
  XML: "XML",
  JSON: "JSON",
});

interface Props {
  entity: TransferEntity;
  option: FieldBinder<ImportOptions>;
  detected?: ImportFileQuery["importFile"];
}

function ReadingOptions({ option, detected }: Props) {
  return (
    <Collapsible summary="How the file is read">
      <Row>
        <SelectField label="Format" choices={[{ value: null, label: "Detect it" }, ...formats]} {...option("format")} />
        <SelectField
          label="Dates"
          choices={[{ value: null, label: "Detect them" }, ...dateOrders]}
          {...option("dateOrder")}
        />
        <SelectField
          label="Decimal separator"
          choices={toSelectOptions<string>({ "": "Detect it", ".": "Point", ",": "Comma" })}
          {...option("decimalSeparator")}
        />
      </Row>
      <DialectFields option={option} usual={detected ?? {}} />
      <TextField label="Sheet of a workbook" placeholder={detected?.sheet ?? undefined} {...option("sheet")} />
      <LongTextField
        label="Blueprint for XML"
        code
        rows={2}
        help="A sample record whose text and attribute values are field names."
        {...option("blueprint")}
      />
      <CheckField label="The first row is a header" {...option("header")} />
      <CheckField
        label="Take versions as a spreadsheet shows them"
        help="Even where it holds them as numbers or dates."
        {...option("versionsAsShown")}
      />
    </Collapsible>
  );
}

const meanings = toSelectOptions<string>({
  active: "Active: grants access",
  cancelled: "Cancelled: lasts to its paid end",
  expired: "Expired",
  unpaid: "Unpaid: grants nothing",
  disabled: "Disabled: revokes until it is active again",
  refunded: "Refunded: revokes for good",
});

function PurchaseOptions({ option }: Props) {
  const defaults = option("defaults");
  const isEnd = ({ field }: typeof blankDefault) => field === "expires_at";
  const others = defaults.value.filter((each) => !isEnd(each));
  return (
    <>
      <CheckField
        {...defaults}
        path="endless"
        label="Rows with no end give access for ever"
        help="Otherwise a new entitlement needs an end."
        value={defaults.value.some((each) => isEnd(each) && each.value === "never")}
        onChange={(isOn) => defaults.onChange(isOn ? [...others, { field: "expires_at", value: "never" }] : others)}
      />
      <SelectField<ZeroEnd | null>
        label="An end of 0 or 0000-00-00"
        choices={[
          { value: null, label: "Reject the row" },
          ...toSelectOptions<ZeroEnd>({ NEVER: "Never ends", ENDED: "Has ended" }),
        ]}
        {...option("zeroEnd")}
      />
      <FieldGroup legend="The shop's own statuses">
        <RowsField noun="status" blank={blankStatus} tracks="1fr 1fr" {...option("statuses")}>
          {(row, number) => (
            <>
              <TextField label={`Status ${number}`} required placeholder="As in the file" {...row("word")} />
              <SelectField label={`Meaning of status ${number}`} choices={meanings} {...row("means")} />
            </>
          )}
        </RowsField>
      </FieldGroup>
    </>
  );
}

function ShopOptions(props: Props) {
  const isPurchases = props.entity === "ENTITLEMENTS";
  return (
    <Collapsible summary={isPurchases ? "Source, ends and statuses" : "Source"}>
      <TextField
        label="Source"
        code
        placeholder="default"
        help="Where you have several shops, a name for the one whose ids the file has."
        {...props.option("source")}
      />
      {isPurchases && <PurchaseOptions {...props} />}
    </Collapsible>
  );
}

export function ImportOptionFields(props: Props) {
  const { entity, option } = props;
  const all = useTransferFields(entity);
  const fields = fieldChoices(all.filter(({ importable }) => importable));
  const key = all.filter(({ key }) => key).map(({ name }) => name);
  return (
    <>
      <Row minWidth="18rem">
        <CheckField
          label="Skip rows with problems"
          help="Otherwise one bad row stops the whole import."
          {...option("skipInvalid")}
        />
        <CheckField
          label="Make what is missing"
          help="The categories, releases and customers that rows name."
          {...option("createMissing")}
        />
        <CheckField label="Add new records" {...option("addNew")} />
        <CheckField label="Update existing records" {...option("overwriteExisting")} />
        <CheckField label="Leave out unknown columns" {...option("skipUnknownColumns")} />
        <CheckField label="Log every row" {...option("detailedLog")} />
        {entity === "ENTITLEMENTS" && (
          <CheckField
            label="Revoke entitlements that the file lacks"
            help="Only what this source's imports granted, on the file's levels."
            {...option("revokeMissing")}
          />
        )}
        {entity === "ENTITLEMENTS" && (
          <CheckField
            label="Take over from ARS"
            help="Revokes ARS's entitlements with no end, on the file's levels."
            {...option("takeOverFromArs")}
          />
        )}
      </Row>
      {(entity === "ENTITLEMENTS" || entity === "CUSTOMERS") && <ShopOptions {...props} />}
      <ReadingOptions {...props} />
      <Collapsible summary="Matching, defaults and replacements">
        <SelectField
          label="Find each row's record by"
          choices={fieldChoices(all, key.join(", "))}
          {...option("matchOn")}
        />
        <FieldGroup legend="Defaults for empty cells">
          <RowsField noun="default" blank={blankDefault} tracks="1fr 2fr" {...option("defaults")}>
            {(row, number) => (
              <>
                <SelectField label={`Field of default ${number}`} required choices={fields} {...row("field")} />
                <TextField label={`Default ${number}`} placeholder="Value" {...row("value")} />
              </>
            )}
          </RowsField>
        </FieldGroup>
        <ReplacementsField fields={fields} {...option("replacements")} />
      </Collapsible>
    </>
  );
}
