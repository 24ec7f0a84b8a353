import type { ShownFields } from "../../../customisation/fields/custom-fields.js";
import type { Translator } from "./translator.js";

/** Shows the values of the built-in types in a page's language. A plugin's type words its own. */
export function localFields(fields: ShownFields, translator: Translator): ShownFields {
  return {
    of: (kind) => fields.of(kind),
    render(field, value) {
      const shown = (text: string) => ({ text, url: null });
      if (field.type === "boolean") return shown(translator.text(value ? "common.yes" : "common.no"));
      if (field.type === "date") return shown(translator.date(new Date(String(value))));
      if (field.type !== "number") return fields.render(field, value);
      const { decimals, unit } = field.parameters as { decimals: number | null; unit: string | null };
      const digits = translator.number(Number(value), decimals ?? undefined);
      return shown(unit ? `${digits} ${unit}` : digits);
    },
  };
}
