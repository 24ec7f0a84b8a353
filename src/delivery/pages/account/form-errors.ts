import { MAX_TEXT } from "../../../customisation/fields/controls.js";
import type { FieldControl } from "../../../customisation/fields/field-type.js";
import { schemaOf } from "../../../customisation/fields/value-schemas.js";
import type { UserError } from "../../../platform/records/result.js";
import type { Presenter } from "../presenter.js";
import type { Form } from "./form-changes.js";

/** A form that was refused. It comes back with what was typed, and each error at its field. */
export interface RefusedForm {
  kind: "customer" | "downloadId";
  form: Form;
  errors: UserError[];
}

const MAX_LINE = 255;

/** The rule of a field's control that the text breaks. Undefined if it was the field's own type that refused it. */
function brokenRule(control: FieldControl, given: unknown): string | undefined {
  if (schemaOf(control).safeParse(given).success) return undefined;
  const { kind, min = -Infinity, max = Infinity } = control;
  if (kind !== "number") return ["text", "date", "url", "select"].includes(kind) ? kind : undefined;
  const number = schemaOf({ kind }).safeParse(given).data;
  if (typeof number !== "number") return "number";
  return number < min ? "min" : number > max ? "max" : "step";
}

/** A customer knows a field only by its label, so each message is worded anew from the error's code and parameters. */
export function wordErrors(presenter: Presenter, { kind, form, errors }: RefusedForm) {
  const { translator, fields } = presenter;

  function word(name: string, { code, params }: UserError): string {
    if (name === "enabled") return translator.text("key.vendor-disabled");
    const field = fields.of(kind).find(({ key }) => `custom.${key}` === name);
    const isOwn = name === "label" || name === "accessLevel";
    const label = isOwn ? translator.text(`form.name.${name}`) : field?.label;
    if (label === undefined) return translator.text(name === "primary" ? "form.primary" : "form.failed");
    if (code === "STALE_REVISION") {
      const stored = String(params?.value);
      const limit = stored ? presenter.levelTitle(stored) : translator.text("key.all-levels");
      return translator.text("form.conflict", { label, value: name === "accessLevel" ? limit : stored });
    }
    if (name === "accessLevel") return translator.text("form.level");
    if (code === "REQUIRED") return translator.text(isOwn ? "form.label-required" : "form.required", { label });
    const rule = code !== "TOO_LONG" && field?.control && brokenRule(field.control, form[name]);
    if (rule) {
      const { min = 0, max = 0, step = 1 } = field.control ?? {};
      const [least, most, multiple] = [min, max, step].map((number) => translator.number(number));
      return translator.text(`form.rule.${rule}`, { label, least, most, multiple });
    }
    if (code !== "TOO_LONG") return translator.text("form.invalid", { label, problem: params?.problem });
    const { maxLength, kind: control } = field?.control ?? {};
    const most = maxLength ?? { textarea: MAX_TEXT, url: 2048 }[String(control)] ?? MAX_LINE;
    return translator.text("form.too-long", { label, most });
  }

  return errors.map((error) => {
    const name = error.field?.join(".") ?? "";
    return { name, message: word(name, error) };
  });
}
