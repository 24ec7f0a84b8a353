import { Text } from "@mantine/core";
import { useNavigate } from "react-router";
import { mutate } from "../api/client";
import { useApi } from "../api/use-api";
import { FormDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import { Loaded, Notice, reportSuccess } from "../parts/feedback";
import { CustomerField } from "./customer-field";
import { describeHoldings, holdingsQuery } from "./holdings";

const merge = graphql(`
  mutation MergeCustomer($id: ID!, $intoId: ID!) {
    payload: customerMerge(id: $id, intoId: $intoId) {
      customer {
        email
      }
      userErrors {
        ...Error
      }
    }
  }
`);

export function MergeForm({ id, email }: { id: string; email: string }) {
  const navigate = useNavigate();
  const form = useForm({ intoId: "" });
  const holdings = useApi(holdingsQuery, { id });
  const { intoId } = form.values;
  return (
    <FormDrawer
      title={`Merge ${email}`}
      verb="Merge"
      form={form}
      send={() => mutate(merge, { id, intoId })}
      onDone={({ customer }) => {
        reportSuccess(`Merged ${email} into ${customer?.email}.`);
        void navigate(`/customers/${intoId}`);
      }}
    >
      <CustomerField label="Customer who stays" except={id} {...form.field("intoId")} />
      <Text size="sm">
        The customer who stays gets the Download IDs, entitlements and downloads of {email}. Every Download ID keeps
        working, and opens what either of them has bought. This can't be undone.
      </Text>
      <Loaded state={holdings}>
        {(counts) => <Notice tone="warn">This moves {describeHoldings(counts)}.</Notice>}
      </Loaded>
    </FormDrawer>
  );
}
