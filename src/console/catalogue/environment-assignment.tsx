import { mutate } from "../api/client";
import { SelectField, TextField } from "../forms/fields";
import { FormDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { EnvironmentAssignDocument, EnvironmentUnassignDocument } from "../generated/graphql";
import { reportSuccess } from "../parts/feedback";
import { formatCount } from "../parts/wording";
import { CategoryField, useEnvironmentChoices } from "./choices";

/** Adds an environment to many items at once, as when a new Joomla comes out, or takes it off. */
export function AssignmentForm({ environment, adds }: { environment: string; adds: boolean }) {
  const form = useForm({ key: environment, category: "", versionRange: "", whereEnvironment: "" });
  return (
    <FormDrawer
      title={adds ? `Add ${environment} to items` : `Remove ${environment} from items`}
      verb={adds ? "Add" : "Remove"}
      form={form}
      send={() => mutate(adds ? EnvironmentAssignDocument : EnvironmentUnassignDocument, { input: form.filled() })}
      onDone={(payload) =>
        reportSuccess(
          `Changed ${formatCount(payload.itemCount ?? 0, "item")} and ${formatCount(payload.itemDefaultCount ?? 0, "item default")}.`,
          payload,
        )
      }
    >
      <CategoryField by="alias" {...form.field("category")} />
      <TextField
        label="Only these versions"
        code
        placeholder="All"
        help="A range such as ^2.0 or >=1.4 <3."
        {...form.field("versionRange")}
      />
      <SelectField
        label="Only items that have"
        choices={[{ value: "", label: "Any environment" }, ...useEnvironmentChoices()]}
        {...form.field("whereEnvironment")}
      />
    </FormDrawer>
  );
}
