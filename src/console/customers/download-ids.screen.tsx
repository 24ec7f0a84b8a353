import { KeyRound, RefreshCw } from "lucide-react";
import { mutate } from "../api/client";
import { recordOperations } from "../api/record-operations";
import { SoldLevelField } from "../catalogue/choices";
import { CustomFields } from "../fields/custom-fields";
import { CheckField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { DownloadIdRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { confirmAction, deleteAction, editAction, NewButton, type Actions } from "../parts/actions";
import { CopyButton } from "../parts/copy";
import { showToCopy } from "../parts/dialogs";
import { Page } from "../parts/page";
import { DateTime, Name, Status } from "../parts/values";
import type { Screen } from "../shell/screens";
import { CustomerField } from "./customer-field";
import { CustomerLink } from "./customer-link";
import { keyLabel } from "./labels";

graphql(`
  fragment DownloadIdRow on DownloadId {
    id
    revision
    key
    label
    primary
    enabled
    replacedAt
    lastUsedAt
    custom
    accessLevel {
      alias
      title
    }
    customer {
      id
      email
    }
  }
`);

const operations = recordOperations("DownloadId");

const blank = { customerId: "", label: "", key: "", accessLevel: "", enabled: true, custom: {} };

function DownloadIdForm({ downloadId, customerId }: { downloadId?: DownloadIdRowFragment; customerId?: string }) {
  const form = useForm(
    blank,
    downloadId ? { ...downloadId, accessLevel: downloadId.accessLevel?.alias } : { customerId },
  );
  const { field } = form;
  return (
    <RecordDrawer noun="Download ID" form={form} record={downloadId} operations={operations}>
      {!downloadId && !customerId && <CustomerField {...field("customerId")} />}
      <TextField label="Label" help="What it is for, such as a site." {...field("label")} />
      {!downloadId && (
        <TextField
          label="Key"
          code
          placeholder="A new one is made"
          help="Give one only to bring in a key that is in use already."
          {...field("key")}
        />
      )}
      {!downloadId?.primary && (
        <SoldLevelField label="Limited to" none="All of the customer's levels" {...field("accessLevel")} />
      )}
      <CheckField label="Enabled" help="Otherwise it is refused." {...field("enabled")} />
      <CustomFields kind="DOWNLOAD_ID" isNew={!downloadId} {...field("custom")} />
    </RecordDrawer>
  );
}

const regenerateKey = graphql(`
  mutation RegenerateKey($id: ID!) {
    payload: downloadIdRegenerate(id: $id) {
      downloadId {
        key
      }
      userErrors {
        ...Error
      }
    }
  }
`);

/** Shows only a key's first and last characters: enough to tell keys apart, and safe on a shared screen. */
export function Key({ text, name }: { text: string; name: string }) {
  return (
    <span className="key">
      <code>
        {text.slice(0, 6)}…{text.slice(-4)}
      </code>
      <CopyButton text={text} name={name} />
    </span>
  );
}

export const nameOf = (downloadId: DownloadIdRowFragment) =>
  `the Download ID “${keyLabel(downloadId)}” of ${downloadId.customer.email}`;

export function regenerateAction(downloadId: DownloadIdRowFragment) {
  const { id } = downloadId;
  return confirmAction(RefreshCw, {
    title: `Regenerate ${nameOf(downloadId)}?`,
    text: "The old key stops working at once. Each site that has it needs the new one.",
    verb: "Regenerate",
    run: () => mutate(regenerateKey, { id }),
    done: "The key is replaced.",
    onDone: (payload) =>
      showToCopy({
        title: "The new key",
        label: "Download ID",
        text: payload.downloadId?.key ?? "",
        note: "In Joomla it goes under System → Update Sites, as the Download Key.",
      }),
  });
}

function actions(downloadId: DownloadIdRowFragment): Actions {
  const { id, primary, replacedAt } = downloadId;
  return [
    editAction(<DownloadIdForm downloadId={downloadId} />),
    !replacedAt && regenerateAction(downloadId),
    !primary && deleteAction(operations, id, nameOf(downloadId), { text: "Sites that use it can no longer download." }),
  ];
}

function KeyStatus({ downloadId: { enabled, replacedAt } }: { downloadId: DownloadIdRowFragment }) {
  if (replacedAt) return <Status tone="plain">Replaced</Status>;
  return <Status tone={enabled ? "good" : "warn"}>{enabled ? "Enabled" : "Disabled"}</Status>;
}

export function DownloadIdList({ customerId }: { customerId?: string }) {
  return (
    <RecordList
      noun="Download IDs"
      query={operations.list}
      within={customerId ? { customerId } : undefined}
      searchHint={customerId ? "Label or key" : "Key, label or customer"}
      filters={[
        { name: "primary", label: "Kind", choices: yesOrNo("Primary", "Add-on") },
        { name: "enabled", label: "Status", choices: yesOrNo("Enabled", "Disabled") },
      ]}
      columns={[
        {
          title: "Label",
          sort: "LABEL",
          cell: (row) => (
            <Name detail={row.accessLevel ? `Only ${row.accessLevel.title}` : row.primary && row.label && "Primary"}>
              {keyLabel(row)}
            </Name>
          ),
        },
        !customerId && { title: "Customer", cell: ({ customer }) => <CustomerLink customer={customer} /> },
        { title: "Key", cell: (row) => <Key text={row.key} name={nameOf(row)} /> },
        { title: "Status", cell: (row) => <KeyStatus downloadId={row} /> },
        {
          title: "Last used",
          sort: "LAST_USED_AT",
          cell: ({ lastUsedAt }) => <DateTime at={lastUsedAt} none="Never" />,
        },
      ]}
      menu={{ nameOf, actions }}
      tools={customerId && <NewButton form={<DownloadIdForm customerId={customerId} />}>New Download ID</NewButton>}
      empty={{ icon: KeyRound, text: "Each new customer gets a primary Download ID." }}
    />
  );
}

function DownloadIdsPage() {
  return (
    <Page
      title="Download IDs"
      lead="The keys that sites send with a download. Paste one into the search to find its owner."
      actions={<NewButton form={<DownloadIdForm />}>New Download ID</NewButton>}
    >
      <DownloadIdList />
    </Page>
  );
}

export const screen: Screen = {
  path: "/download-ids",
  needs: "manageCustomers",
  menu: { group: "Access", position: 30, label: "Download IDs", icon: KeyRound },
  Component: DownloadIdsPage,
};
