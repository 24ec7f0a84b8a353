import { KeyRound, Send, Webhook } from "lucide-react";
import { mutate, onceFor } from "../api/client";
import { recordOperations } from "../api/record-operations";
import { CheckField, ChecksField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import { WebhookSecretRotateDocument, WebhookTestDocument, type WebhookRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { confirmAction, deleteAction, editAction, NewButton, type Actions } from "../parts/actions";
import { showToCopy } from "../parts/dialogs";
import { Page } from "../parts/page";
import { DateTime, Name, NoValue, Status, Tags } from "../parts/values";
import { formatCount } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { DeliveryStatus, showDelivery } from "./deliveries";
import { eventChoices } from "./event-types";

graphql(`
  fragment WebhookRow on Webhook {
    id
    revision
    url
    description
    events
    enabled
    webhookDeliveries(first: 1) {
      totalCount
      nodes {
        status
        tries
        createdAt
      }
    }
  }
`);

const operations = recordOperations("Webhook");

export const webhookName = ({ description, url }: WebhookRowFragment) => description ?? url.split("/")[2] ?? url;

function showSecret({ secret }: { secret: string | null }) {
  showToCopy({
    title: "The webhook's secret",
    label: "Secret",
    text: secret ?? "",
    note: "Your receiver checks signatures with it. Copy it now. It can't be shown again.",
    isShownOnce: true,
  });
}

function WebhookForm({ webhook }: { webhook?: WebhookRowFragment }) {
  const form = useForm({ url: "", description: "", events: [] as string[], enabled: true }, webhook);
  const { field } = form;
  return (
    <RecordDrawer noun="webhook" form={form} record={webhook} operations={operations} onCreated={showSecret}>
      <TextField label="URL" type="url" placeholder="https://" required {...field("url")} />
      <TextField label="Description" help="What it is for." {...field("description")} />
      <ChecksField label="Events" required choices={eventChoices} {...field("events")} />
      <CheckField
        label="Enabled"
        help="Turning it off gives up its pending deliveries. It misses what happens while it is off."
        {...field("enabled")}
      />
    </RecordDrawer>
  );
}

export function webhookActions(webhook: WebhookRowFragment, onDeleted?: () => void): Actions {
  const { id, url, webhookDeliveries } = webhook;
  const name = webhookName(webhook);
  const test = confirmAction(Send, {
    title: `Send a test to ${name}?`,
    text: `This posts the event webhook.test to ${url}, and shows the answer.`,
    verb: "Send a test",
    harmless: true,
    run: () => mutate(WebhookTestDocument, { id }),
    done: "The test has run.",
    onDone: ({ webhookDelivery }) => webhookDelivery && showDelivery(webhookDelivery.id),
  });
  const rotate = confirmAction(KeyRound, {
    title: `Give ${name} a new secret?`,
    text: "The present secret signs too for one more day. Give your receiver the new one before then.",
    verb: "New secret",
    run: () => mutate(WebhookSecretRotateDocument, onceFor("rotate", webhook)),
    done: `${name} has a new secret.`,
    onDone: showSecret,
  });
  const deliveries = formatCount(webhookDeliveries.totalCount, "delivery", "deliveries");
  return [
    test,
    editAction(<WebhookForm webhook={webhook} />),
    rotate,
    deleteAction(operations, id, name, { text: `That also deletes its ${deliveries}.`, onDone: onDeleted }),
  ];
}

function lastDelivery({ webhookDeliveries: { nodes } }: WebhookRowFragment) {
  const [last] = nodes;
  if (!last) return <NoValue>None yet</NoValue>;
  return (
    <Name detail={<DateTime at={last.createdAt} withTime />}>
      <DeliveryStatus {...last} />
    </Name>
  );
}

function WebhooksPage() {
  return (
    <Page
      title="Webhooks"
      lead="Tell your other systems of releases, customers and entitlements."
      actions={<NewButton form={<WebhookForm />}>New webhook</NewButton>}
    >
      <RecordList
        noun="webhooks"
        query={operations.list}
        searchHint="Description, URL or event"
        filters={[{ name: "enabled", label: "Status", choices: yesOrNo("Enabled", "Off") }]}
        columns={[
          {
            title: "Webhook",
            sort: "URL",
            cell: (webhook) => (
              <Name to={`/webhooks/${webhook.id}`} detail={webhook.url}>
                {webhookName(webhook)}
              </Name>
            ),
          },
          { title: "Events", cell: ({ events }) => <Tags values={events} /> },
          {
            title: "Status",
            cell: ({ enabled }) => <Status tone={enabled ? "good" : "plain"}>{enabled ? "Enabled" : "Off"}</Status>,
          },
          { title: "Last delivery", cell: lastDelivery },
        ]}
        menu={{ nameOf: webhookName, actions: (webhook) => webhookActions(webhook) }}
        empty={{ icon: Webhook, text: "A webhook posts each event that you choose to a URL of yours." }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/webhooks",
  needs: "administer",
  menu: { group: "Integrations", position: 20, label: "Webhooks", icon: Webhook },
  Component: WebhooksPage,
};
