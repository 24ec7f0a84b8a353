import type { CustomValues } from "../../platform/records/custom-values.js";
import { valueOf, type CustomField } from "./custom-field.js";
import type { FieldSet } from "./custom-fields.js";
import type { FieldControl } from "./field-type.js";

type CustomersKind = "customer" | "downloadId";

export interface CustomerInput {
  /** Its name in the form. */
  name: string;
  key: string;
  label: string;
  description: string | null;
  required: boolean;
  value: string;
  control: FieldControl;
}

const nameOf = ({ key }: CustomField) => `custom.${key}`;

function customersFields(fields: FieldSet, kind: CustomersKind): CustomField[] {
  return fields.of(kind).filter((field) => field.fieldType?.filledByCustomer);
}

/** What a customer may fill in on their own record, or on one of their Download IDs. */
export function customerInputs(fields: FieldSet, kind: CustomersKind, values: CustomValues): CustomerInput[] {
  return customersFields(fields, kind).flatMap((field) => {
    const { key, label, description, required, control } = field;
    const value = String(valueOf(values, key) ?? "");
    return control ? [{ name: nameOf(field), key, label, description, required, value, control }] : [];
  });
}

/** The values in a customer's form. Whatever else it names is the vendor's to set, and is left out. */
export function customerValues(
  fields: FieldSet,
  kind: CustomersKind,
  form: Readonly<Record<string, unknown>>,
): CustomValues {
  const sent = customersFields(fields, kind).filter((field) => Object.hasOwn(form, nameOf(field)));
  return Object.fromEntries(sent.map((field) => [field.key, form[nameOf(field)]]));
}
