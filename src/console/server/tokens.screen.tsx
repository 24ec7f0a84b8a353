import { Ban, KeySquare } from "lucide-react";
import { useState } from "react";
import { mutate } from "../api/client";
import { recordOperations } from "../api/record-operations";
import { useCategoryChoices } from "../catalogue/choices";
import { CheckField, ChecksField, DateTimeField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import { ApiTokenRevokeDocument, type ApiTokenRowFragment, type Role } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { confirmAction, deleteAction, editAction, NewButton, type Actions } from "../parts/actions";
import { showToCopy } from "../parts/dialogs";
import { Page } from "../parts/page";
import { DateTime, Name, Status, Tags } from "../parts/values";
import { enumLabel, formatCount, toSelectOptions } from "../parts/wording";
import type { Screen } from "../shell/screens";

graphql(`
  fragment ApiTokenRow on ApiToken {
    id
    revision
    name
    roles
    categoryIds
    expiresAt
    revokedAt
    lastUsedAt
  }
`);

const operations = recordOperations("ApiToken");

const roleChoices = toSelectOptions<Role>({
  READ: "Read the catalogue and statistics.",
  PUBLISH: "Read and write the catalogue, and upload. For CI.",
  CUSTOMERS: "Manage customers, entitlements and Download IDs. For your shop.",
  ADMIN: "Everything.",
}).map(({ value, label }) => ({ value, label: enumLabel(value), help: label }));

function showSecret({ secret }: { secret: string | null }) {
  showToCopy({
    title: "Your new token",
    label: "Token",
    text: secret ?? "",
    note: "Copy it now. It can't be shown again.",
    isShownOnce: true,
  });
}

function TokenForm({ token }: { token?: ApiTokenRowFragment }) {
  const form = useForm({ name: "", roles: [] as Role[], categoryIds: null as string[] | null, expiresAt: "" }, token);
  const [lastLimit, setLastLimit] = useState<string[]>([]);
  function setLimited(isLimited: boolean) {
    setLastLimit(form.values.categoryIds ?? lastLimit);
    form.set({ categoryIds: isLimited ? lastLimit : null });
  }
  const { field, values } = form;
  const categories = useCategoryChoices();
  return (
    <RecordDrawer noun="API token" form={form} record={token} operations={operations} onCreated={showSecret}>
      <TextField label="Name" required help="What it is for. The audit log shows this." {...field("name")} />
      <ChecksField label="Roles" required choices={roleChoices} {...field("roles")} />
      <DateTimeField label="Expires" help="Never if empty." {...field("expiresAt")} />
      {categories.length > 0 && (
        <CheckField
          label="Limit it to some categories"
          path="limited"
          errors={[]}
          value={values.categoryIds !== null}
          onChange={setLimited}
        />
      )}
      {values.categoryIds && (
        <ChecksField
          label="Categories"
          required
          choices={categories}
          {...field("categoryIds")}
          value={values.categoryIds}
        />
      )}
    </RecordDrawer>
  );
}

function actions(token: ApiTokenRowFragment): Actions {
  const { id, name, revokedAt } = token;
  const text = "Whatever uses it stops working at once.";
  const revoke = confirmAction(Ban, {
    title: `Revoke ${name}?`,
    text: `${text} This can't be undone.`,
    verb: "Revoke",
    run: () => mutate(ApiTokenRevokeDocument, { id }),
    done: `Revoked ${name}.`,
  });
  return [
    !revokedAt && editAction(<TokenForm token={token} />),
    !revokedAt && revoke,
    deleteAction(operations, id, name, { text }),
  ];
}

function statusOf({ revokedAt, expiresAt }: ApiTokenRowFragment) {
  if (revokedAt) return <Status tone="bad">Revoked</Status>;
  return expiresAt && new Date(expiresAt) < new Date() ? (
    <Status tone="warn">Expired</Status>
  ) : (
    <Status tone="good">Active</Status>
  );
}

function TokensPage() {
  return (
    <Page
      title="API tokens"
      lead="Give each person, pipeline and shop a token of its own, with only the roles that it needs."
      actions={<NewButton form={<TokenForm />}>New token</NewButton>}
    >
      <RecordList
        noun="API tokens"
        query={operations.list}
        searchHint="Name"
        filters={[
          { name: "role", label: "Role", choices: roleChoices },
          { name: "revoked", label: "Status", choices: yesOrNo("Revoked", "Not revoked") },
        ]}
        columns={[
          {
            title: "Name",
            sort: "NAME",
            cell: ({ name, categoryIds }) => (
              <Name detail={categoryIds && `Limited to ${formatCount(categoryIds.length, "category", "categories")}`}>
                {name}
              </Name>
            ),
          },
          { title: "Roles", cell: ({ roles }) => <Tags values={roles.map(enumLabel)} /> },
          { title: "Status", cell: statusOf },
          {
            title: "Last used",
            sort: "LAST_USED_AT",
            cell: ({ lastUsedAt }) => <DateTime at={lastUsedAt} none="Never" />,
          },
          { title: "Expires", cell: ({ expiresAt }) => <DateTime at={expiresAt} none="Never" /> },
        ]}
        menu={{ nameOf: ({ name }) => name, actions }}
        empty={{ icon: KeySquare, text: "The token in SLIPWAY_ADMIN_TOKEN isn't listed here." }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/tokens",
  needs: "administer",
  menu: { group: "Server", position: 10, label: "API tokens", icon: KeySquare },
  Component: TokensPage,
};
