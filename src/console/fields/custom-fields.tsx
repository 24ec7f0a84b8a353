import { useApi } from "../api/use-api";
import { TextField } from "../forms/fields";
import { FieldGroup } from "../forms/layout";
import { bindMember, type Binding } from "../forms/use-form";
import { graphql } from "../generated";
import type { RecordKind } from "../generated/graphql";
import { Notice } from "../parts/feedback";
import { ControlField } from "./control-field";

const query = graphql(`
  query CustomFields($kind: RecordKind) {
    fieldDefinitions(first: 100, filter: { recordKind: $kind }) {
      nodes {
        key
        label
        description
        required
        defaultValue
        control {
          ...Control
        }
      }
    }
  }
`);

interface Props extends Binding<Record<string, unknown>> {
  kind: RecordKind;
  /** A new record shows the defaults that the server will give it. */
  isNew: boolean;
}

/** An input for each field that the vendor has defined for this kind of record. */
export function CustomFields({ kind, isNew, ...custom }: Props) {
  const { data, failure } = useApi(query, { kind });
  if (!data) return failure && <Notice tone="bad">{failure}</Notice>;
  const definitions = data.fieldDefinitions.nodes;
  if (definitions.length === 0) return null;
  return (
    <FieldGroup legend="Custom fields">
      {definitions.map(({ key, label, description, required, defaultValue, control }) => {
        const value = Object.hasOwn(custom.value, key) ? custom.value[key] : isNew ? defaultValue : null;
        const binding = bindMember(custom, key, value, (changed) =>
          custom.onChange({ ...custom.value, [key]: changed }),
        );
        if (control)
          return (
            <ControlField
              key={key}
              label={label}
              help={description}
              required={required && isNew}
              control={control}
              {...binding}
            />
          );
        const kept = typeof value === "string" ? value : JSON.stringify(value ?? undefined);
        return (
          <TextField
            key={key}
            label={label}
            help="Its plugin isn't loaded. The value is kept."
            disabled
            {...binding}
            value={kept ?? ""}
          />
        );
      })}
    </FieldGroup>
  );
}
