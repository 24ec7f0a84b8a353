import { useDebouncedValue } from "@mantine/hooks";
import { useEffect, useState } from "react";
import { mutate, sendMutation } from "../api/client";
import { SelectField, TextField } from "../forms/fields";
import { FormDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import {
  EnvironmentAssignDocument,
  EnvironmentUnassignDocument,
  type EnvironmentAssignmentInput,
} from "../generated/graphql";
import { Notice, reportNoChange, reportSuccess } from "../parts/feedback";
import { formatCount } from "../parts/wording";
import { CategoryField, useEnvironmentChoices } from "./choices";

type Counts = { itemCount: number | null; itemDefaultCount: number | null };

const extentOf = ({ itemCount, itemDefaultCount }: Counts) =>
  `${formatCount(itemCount ?? 0, "item")} and ${formatCount(itemDefaultCount ?? 0, "item default")}`;

const mutationFor = (adds: boolean) => (adds ? EnvironmentAssignDocument : EnvironmentUnassignDocument);

/** Says how much would change, again after each pause in the typing. */
function Preview({ input, adds }: { input: EnvironmentAssignmentInput; adds: boolean }) {
  const typed = JSON.stringify(input);
  const [asked] = useDebouncedValue(typed, 300);
  const [answer, setAnswer] = useState<Counts & { asked: string }>();
  useEffect(() => {
    let isCurrent = true;
    const dryRun = { ...(JSON.parse(asked) as EnvironmentAssignmentInput), dryRun: true };
    // Whatever is wrong is shown when the form is sent.
    sendMutation(mutationFor(adds), { input: dryRun, confirm: true }).then(
      (counts) => isCurrent && setAnswer({ ...counts, asked }),
      () => undefined,
    );
    return () => void (isCurrent = false);
  }, [asked, adds]);
  const isKnown = answer?.asked === typed && answer.itemCount !== null;
  return isKnown && <Notice tone="info">This will change {extentOf(answer)}.</Notice>;
}

/** Adds an environment to many items at once, as when a new Joomla comes out, or takes it off. */
export function AssignmentForm({ environment, adds }: { environment: string; adds: boolean }) {
  const form = useForm({ key: environment, category: "", versionRange: "", whereEnvironment: "" });
  return (
    <FormDrawer
      title={adds ? `Add ${environment} to items` : `Remove ${environment} from items`}
      verb={adds ? "Add" : "Remove"}
      form={form}
      send={() => mutate(mutationFor(adds), { input: form.filled() })}
      onDone={(payload) =>
        payload.itemCount || payload.itemDefaultCount
          ? reportSuccess(`Changed ${extentOf(payload)}.`, payload)
          : reportNoChange()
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
      {form.values.category && <Preview input={form.filled()} adds={adds} />}
    </FormDrawer>
  );
}
