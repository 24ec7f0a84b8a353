import { Button, List } from "@mantine/core";
import { useNavigate } from "react-router";
import { graphql } from "../generated";
import type { ShopQuery } from "../generated/graphql";
import { ActionBar } from "../parts/actions";
import { CopyField } from "../parts/copy";
import { RecordFromUrl } from "../parts/message-page";
import { openOverlay } from "../parts/overlay";
import { Page, PageTabs, Section } from "../parts/page";
import { DateTime, Facts } from "../parts/values";
import type { Screen } from "../shell/screens";
import { EventList, useSecondLook } from "./events";
import { JoomlaPlugin } from "./joomla-plugin";
import { kinds } from "./kinds";
import { Products } from "./products";
import { SecretForm } from "./shop-forms";
import { shopActions, ShopStatus } from "./shops.screen";

const query = graphql(`
  query Shop($id: ID!) {
    record: shop(id: $id) {
      ...ShopRow
      eventsUrl
      joomlaPlugin {
        ...JoomlaPluginOfShop
      }
      source
      formerSecretExpiresAt
      products {
        ...ProductOfShop
      }
    }
  }
`);

function Setup({ shop }: { shop: NonNullable<ShopQuery["record"]> }) {
  const { label, steps } = kinds[shop.kind];
  const { hasSecret, formerSecretExpiresAt: overlapEnd } = shop;
  return (
    <>
      <Section
        title={`Connect ${label}`}
        actions={
          <Button variant={hasSecret ? "default" : "filled"} onClick={() => openOverlay(<SecretForm shop={shop} />)}>
            {hasSecret ? "Replace the secret" : "Enter the secret"}
          </Button>
        }
      >
        {shop.joomlaPlugin ? (
          <JoomlaPlugin plugin={shop.joomlaPlugin} />
        ) : (
          <CopyField label="Address for events" text={shop.eventsUrl} />
        )}
        <List type="ordered" size="sm" spacing="xs">
          {steps.map((step, place) => (
            <List.Item key={place}>{step}</List.Item>
          ))}
        </List>
        <Facts
          facts={{
            "Last event": <DateTime at={shop.latest.nodes[0]?.receivedAt} withTime none="None lately" />,
            "Source of its customers": <code>{shop.source}</code>,
            "End of the old secret": overlapEnd && <DateTime at={overlapEnd} withTime />,
          }}
        />
      </Section>
      <Products shop={shop} />
    </>
  );
}

function ShopPage() {
  const navigate = useNavigate();
  useSecondLook();
  return (
    <RecordFromUrl query={query}>
      {(shop) => (
        <Page
          title={shop.alias}
          trail={[{ label: "Shops", to: "/shops" }]}
          badges={<ShopStatus shop={shop} />}
          actions={<ActionBar name={shop.alias} actions={shopActions(shop, () => void navigate("/shops"))} />}
        >
          <PageTabs
            base={`/shops/${shop.id}`}
            tabs={[
              { name: "", label: "Setup", content: <Setup shop={shop} /> },
              { name: "events", label: "Events", content: <EventList shopId={shop.id} /> },
            ]}
          />
        </Page>
      )}
    </RecordFromUrl>
  );
}

export const screen: Screen = { path: "/shops/:id/:tab?", needs: "administer", Component: ShopPage };
