// The field types that ship with Slipway. They use nothing that another plugin can't.
import { definePlugin, type FieldType } from "./index.js";

const maxLength = {
  label: "Maximum length",
  description: "In characters.",
  control: { kind: "number", min: 1, max: 65_535, step: 1 },
  defaultValue: 255,
} as const;

const text: FieldType<string, { maxLength: number; multiline: boolean }> = {
  name: "text",
  label: "Text",
  description: "Plain text.",
  parameters: { maxLength, multiline: { label: "Several lines", control: { kind: "checkbox" }, defaultValue: false } },
  control: ({ maxLength, multiline }) => ({ kind: multiline ? "textarea" : "text", maxLength }),
};

const number: FieldType<
  number,
  { min: number | null; max: number | null; decimals: number | null; unit: string | null }
> = {
  name: "number",
  label: "Number",
  description: "A number, such as a price.",
  parameters: {
    min: { label: "Minimum", control: { kind: "number" }, defaultValue: null },
    max: { label: "Maximum", control: { kind: "number" }, defaultValue: null },
    decimals: {
      label: "Decimals",
      description: "How many a value may have, and how many the pages show.",
      control: { kind: "number", min: 0, max: 6, step: 1 },
      defaultValue: null,
    },
    unit: {
      label: "Unit",
      description: "Shown after the value, such as EUR.",
      control: { kind: "text" },
      defaultValue: null,
    },
  },
  control: ({ min, max, decimals }) => ({
    kind: "number",
    min: min ?? undefined,
    max: max ?? undefined,
    step: decimals === null ? undefined : Number(`1e-${decimals}`),
  }),
  render(value, { decimals, unit }) {
    const digits = decimals === null ? String(value) : value.toFixed(decimals);
    return { text: unit === null ? digits : `${digits} ${unit}` };
  },
};

const boolean: FieldType<boolean> = {
  name: "boolean",
  label: "Yes or no",
  description: "True or false.",
  control: () => ({ kind: "checkbox" }),
  render: (value) => ({ text: value ? "Yes" : "No" }),
};

const date: FieldType<string> = {
  name: "date",
  label: "Date",
  description: "A day, with no time.",
  control: () => ({ kind: "date" }),
};

const url: FieldType<string, { linkText: string | null }> = {
  name: "url",
  label: "URL",
  description: "An http or https URL, shown as a link.",
  parameters: {
    linkText: {
      label: "Link text",
      description: "Shown in place of the URL.",
      control: { kind: "text" },
      defaultValue: null,
    },
  },
  control: () => ({ kind: "url" }),
  render: (value, { linkText }) => ({ text: linkText ?? value, url: value }),
};

const choice: FieldType<string, { options: string[] }> = {
  name: "choice",
  label: "Choice",
  description: "One of a list of options.",
  parameters: { options: { label: "Options", control: { kind: "list" }, defaultValue: [] } },
  control: ({ options }) => ({ kind: "select", options }),
};

const variant: FieldType<string, { options: string[] }> = {
  name: "variant",
  label: "Variant",
  description: "Marks items as editions of one product. When it is public, a release's page offers them as one choice.",
  recordKinds: ["item"],
  marksEditions: true,
  parameters: { options: { label: "Editions", control: { kind: "list" }, defaultValue: ["Core", "Pro"] } },
  control: ({ options }) => ({ kind: "select", options }),
};

const customerText: FieldType<string, { maxLength: number; placeholder: string | null }> = {
  name: "customer-text",
  label: "Customer text",
  description: "Text that customers fill in on their account page, such as the site that an add-on ID is for.",
  recordKinds: ["customer", "downloadId"],
  filledByCustomer: true,
  parameters: {
    maxLength,
    placeholder: {
      label: "Placeholder",
      description: "An example, shown in the empty input.",
      control: { kind: "text" },
      defaultValue: null,
    },
  },
  control: ({ maxLength, placeholder }) => ({ kind: "text", maxLength, placeholder: placeholder ?? undefined }),
};

const freeDownload: FieldType<string> = {
  name: "free-download",
  label: "Free download",
  description:
    "Offers another item, such as a manual, when the field is public. That item's access level decides who gets it.",
  recordKinds: ["category", "release", "item"],
  control: () => ({ kind: "item", placeholder: "category/version/filename" }),
};

export const builtInFields = definePlugin({
  name: "slipway",
  fieldTypes: [text, number, boolean, date, url, choice, variant, customerText, freeDownload],
});
