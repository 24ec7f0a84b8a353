import { SoldLevelField } from "../catalogue/choices";
import { CheckField, MomentField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { EntitlementRowFragment } from "../generated/graphql";
import { CustomerField } from "./customer-field";
import { EndField } from "./end-field";

const create = graphql(`
  mutation EntitlementCreate($input: EntitlementCreateInput!) {
    payload: entitlementCreate(input: $input, onlyNew: true) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const update = graphql(`
  mutation EntitlementUpdate($id: ID!, $revision: Int, $input: EntitlementUpdateInput!) {
    payload: entitlementUpdate(id: $id, revision: $revision, input: $input) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const blank = {
  customerId: "",
  accessLevel: "",
  startsAt: "",
  expiresAt: "",
  externalId: "",
  keepsPastReleases: false,
};

export function EntitlementForm({
  entitlement,
  customerId,
}: {
  entitlement?: EntitlementRowFragment;
  customerId?: string;
}) {
  const form = useForm(
    blank,
    entitlement ? { ...entitlement, accessLevel: entitlement.accessLevel.alias } : { customerId },
  );
  const { field } = form;
  // With no order behind it, it is a gift, which no shop or import renews or takes back.
  const filled = () => ({ ...form.filled(), source: form.values.externalId.trim() ? undefined : "manual" });
  return (
    <RecordDrawer noun="entitlement" form={{ ...form, filled }} record={entitlement} create={create} update={update}>
      {!entitlement && !customerId && <CustomerField {...field("customerId")} />}
      <SoldLevelField required none="Choose…" {...field("accessLevel")} />
      <Row least="13rem">
        <MomentField label="Starts" help="At once if empty." {...field("startsAt")} />
        <EndField {...field("expiresAt")} />
      </Row>
      <TextField
        label="External id"
        help="The order or subscription in your shop. Empty for a gift."
        {...field("externalId")}
      />
      <CheckField
        label="Keeps past releases"
        help="What was released before its end stays available after it."
        {...field("keepsPastReleases")}
      />
    </RecordDrawer>
  );
}
