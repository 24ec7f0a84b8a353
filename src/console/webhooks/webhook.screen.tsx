import { useNavigate } from "react-router";
import { graphql } from "../generated";
import { ActionBar } from "../parts/actions";
import { RecordFromUrl } from "../parts/message-page";
import { Page } from "../parts/page";
import { Facts, Status, Tags } from "../parts/values";
import type { Screen } from "../shell/screens";
import { DeliveryList } from "./deliveries";
import { webhookActions, webhookName } from "./webhooks.screen";

const query = graphql(`
  query Webhook($id: ID!) {
    record: webhook(id: $id) {
      ...WebhookRow
    }
  }
`);

function WebhookPage() {
  const navigate = useNavigate();
  return (
    <RecordFromUrl query={query}>
      {(webhook) => (
        <Page
          title={webhookName(webhook)}
          trail={[{ label: "Webhooks", to: "/webhooks" }]}
          badges={!webhook.enabled && <Status tone="plain">Off</Status>}
          actions={
            <ActionBar
              name={webhookName(webhook)}
              buttons={2}
              actions={webhookActions(webhook, () => void navigate("/webhooks"))}
            />
          }
        >
          <div className="panel padded">
            <Facts facts={{ URL: webhook.url, Events: <Tags values={webhook.events} /> }} />
          </div>
          <DeliveryList webhookId={webhook.id} />
        </Page>
      )}
    </RecordFromUrl>
  );
}

export const screen: Screen = { path: "/webhooks/:id", needs: "administer", Component: WebhookPage };
