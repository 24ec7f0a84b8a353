import { KeyRound, RotateCw, Store } from "lucide-react";
import { useNavigate } from "react-router";
import { mutate } from "../api/client";
import { graphql } from "../generated";
import { ShopReplayDocument, type ShopRowFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { confirmAction, deleteAction, editAction, formAction, NewButton, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { DateTime, Name, Status } from "../parts/values";
import { formatCount } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { kinds } from "./kinds";
import { kindChoices, NewShopForm, operations, SecretForm, ShopForm } from "./shop-forms";

graphql(`
  fragment ShopRow on Shop {
    id
    revision
    alias
    kind
    hasSecret
    testMode
    earlierSource
    latest: shopEvents(first: 1) {
      totalCount
      nodes {
        receivedAt
      }
    }
    open: shopEvents(first: 0, filter: { open: true }) {
      totalCount
    }
  }
`);

export function shopActions(shop: ShopRowFragment, onDeleted?: () => void): Actions {
  const { id, alias, hasSecret, latest, open } = shop;
  const replay = confirmAction(RotateCw, {
    title: `Replay ${formatCount(open.totalCount, "open event")}?`,
    text: "Do this after you have imported or added the customers that they wait for.",
    verb: "Replay open events",
    harmless: true,
    run: () => mutate(ShopReplayDocument, { id }),
    done: "The events are being applied.",
  });
  const text = `Its customers and entitlements stay, but no renewal or refund reaches them any more. Its products and ${formatCount(latest.totalCount, "event")} go with it.`;
  return [
    editAction(<ShopForm shop={shop} />),
    formAction(hasSecret ? "Replace the secret" : "Enter the secret", KeyRound, <SecretForm shop={shop} />),
    open.totalCount > 0 && replay,
    deleteAction(operations, id, alias, { text, onDone: onDeleted }),
  ];
}

export function ShopStatus({ shop: { hasSecret, testMode, open, latest } }: { shop: ShopRowFragment }) {
  if (!hasSecret) return <Status tone="bad">Needs its secret</Status>;
  if (open.totalCount > 0) return <Status tone="warn">{formatCount(open.totalCount, "open event")}</Status>;
  if (testMode) return <Status tone="warn">Accepts test payments</Status>;
  return latest.totalCount > 0 ? <Status tone="good">Connected</Status> : <Status tone="info">No recent event</Status>;
}

function ShopsPage() {
  const navigate = useNavigate();
  const form = <NewShopForm onCreated={(id) => void navigate(`/shops/${id}`)} />;
  return (
    <Page
      title="Shops"
      lead="A shop tells Slipway of each sale, renewal and refund, and access follows by itself."
      actions={<NewButton form={form}>Connect a shop</NewButton>}
    >
      <RecordList
        noun="shops"
        query={operations.list}
        searchHint="Alias"
        filters={[{ name: "kind", label: "Kind", choices: kindChoices }]}
        columns={[
          { title: "Shop", sort: "ALIAS", cell: ({ id, alias }) => <Name to={`/shops/${id}`}>{alias}</Name> },
          { title: "Kind", cell: ({ kind }) => kinds[kind].label },
          { title: "Status", cell: (shop) => <ShopStatus shop={shop} /> },
          { title: "Last event", cell: ({ latest }) => <DateTime at={latest.nodes[0]?.receivedAt} withTime /> },
        ]}
        menu={{ nameOf: ({ alias }) => alias, actions: (shop) => shopActions(shop) }}
        empty={{ icon: Store, text: "Connect Stripe, Paddle, WooCommerce or your Joomla site." }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/shops",
  needs: "administer",
  menu: { group: "Integrations", position: 10, label: "Shops", icon: Store },
  Component: ShopsPage,
};
