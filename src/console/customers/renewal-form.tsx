import { mutate } from "../api/client";
import { FormDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { EntitlementRenewDocument, type EntitlementRowFragment } from "../generated/graphql";
import { reportSuccess } from "../parts/feedback";
import { EndField, endOfLocalDay, localDayOf } from "./end-field";

/** A year from the end or from today, whichever is later, so that neither a lapse nor an early renewal costs days. */
function oneYearLater(end: string | null): string {
  const date = new Date(Math.max(Date.now(), new Date(end ?? 0).getTime()));
  date.setFullYear(date.getFullYear() + 1);
  return endOfLocalDay(localDayOf(date));
}

export function RenewalForm({ entitlement, name }: { entitlement: EntitlementRowFragment; name: string }) {
  const { id, expiresAt } = entitlement;
  const form = useForm({ expiresAt: oneYearLater(expiresAt) });
  return (
    <FormDrawer
      title={`Renew ${name}`}
      verb="Renew"
      form={form}
      send={() => mutate(EntitlementRenewDocument, { id, expiresAt: form.values.expiresAt || null })}
      onDone={(payload) => reportSuccess(`Renewed ${name}.`, payload)}
    >
      <EndField {...form.field("expiresAt")} />
    </FormDrawer>
  );
}
