import { Button, Group } from "@mantine/core";
import { EyeOff, Inbox, Link2, RotateCw } from "lucide-react";
import { useEffect, useState } from "react";
import { apiEvents, mutate, refetchAll } from "../api/client";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import {
  ShopEventDismissDocument,
  ShopEventListDocument,
  ShopEventReplayDocument,
  type ShopEventRowFragment,
  type ShopEventStatus,
} from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { ActionBar, confirmAction, formAction, type Actions } from "../parts/actions";
import { Section } from "../parts/page";
import { DateTime, Name, RecordLink, Status, Tags, type Tone } from "../parts/values";
import { enumLabel, formatCount } from "../parts/wording";
import { ProductForm } from "./products";

graphql(`
  fragment ShopEventRow on ShopEvent {
    id
    type
    receivedAt
    status
    note
    about
    canReplay
    unmappedProducts {
      externalId
      title
    }
    shop {
      id
      alias
      kind
    }
  }
`);

type ShopEvent = ShopEventRowFragment;

const tones: Record<ShopEventStatus, Tone> = {
  PENDING: "info",
  APPLIED: "good",
  IGNORED: "plain",
  WAITING: "warn",
  UNMAPPED: "warn",
  FAILED: "bad",
};

const JOB_MS = 1500;

/** A job applies events a moment after a write, so the page is read once more then. */
export function useSecondLook() {
  useEffect(() => {
    let timer: number | undefined;
    let isOwn = false;
    function lookAgain() {
      isOwn = true;
      refetchAll();
      isOwn = false;
    }
    function onChange() {
      clearTimeout(timer);
      if (!isOwn) timer = window.setTimeout(lookAgain, JOB_MS);
    }
    apiEvents.addEventListener("change", onChange);
    return () => {
      clearTimeout(timer);
      apiEvents.removeEventListener("change", onChange);
    };
  }, []);
}

function actionsOf({ id, type, status, canReplay, unmappedProducts, shop }: ShopEvent): Actions {
  const isOpen = ["WAITING", "UNMAPPED", "FAILED"].includes(status);
  const replay = confirmAction(RotateCw, {
    title: `Replay ${type}?`,
    text: "Its purchase gets what its products are mapped to now. What you have changed by hand stays.",
    verb: "Replay",
    harmless: true,
    run: () => mutate(ShopEventReplayDocument, { id }),
    done: "The event is being applied.",
  });
  const dismiss = confirmAction(EyeOff, {
    title: `Dismiss ${type}?`,
    text: "It leaves the dashboard, and mapping a product no longer replays it. For a while, you can still replay it from the shop's page.",
    verb: "Dismiss",
    harmless: true,
    run: () => mutate(ShopEventDismissDocument, { id }),
    done: "Dismissed the event.",
  });
  const maps = (isOpen ? unmappedProducts : []).map((product, _place, all) =>
    formAction(
      all.length > 1 ? `Map ${product.externalId}` : "Map",
      Link2,
      <ProductForm shop={shop} unmapped={product} />,
    ),
  );
  return [...maps, canReplay && replay, isOpen && dismiss];
}

const EventStatus = ({ event: { status } }: { event: ShopEvent }) => (
  <Status tone={tones[status]}>{enumLabel(status)}</Status>
);

const aboutOf = ({ about, unmappedProducts }: ShopEvent) => [
  ...about,
  ...unmappedProducts.map(({ externalId }) => externalId),
];

export function EventList({ shopId }: { shopId: string }) {
  return (
    <RecordList
      noun="events"
      query={ShopEventListDocument}
      within={{ shopId }}
      searchHint="Type, email or id"
      filters={[{ name: "open", label: "Status", choices: yesOrNo("Needs a look", "Settled") }]}
      tools={
        <Button variant="default" onClick={refetchAll}>
          Refresh
        </Button>
      }
      columns={[
        { title: "Event", cell: ({ type, note }) => <Name detail={note}>{type}</Name> },
        { title: "About", cell: (event) => <Tags values={aboutOf(event)} /> },
        { title: "Status", cell: (event) => <EventStatus event={event} /> },
        { title: "Received", sort: "RECEIVED_AT", cell: ({ receivedAt }) => <DateTime at={receivedAt} withTime /> },
      ]}
      menu={{ nameOf: ({ type }) => type, actions: actionsOf }}
      empty={{ icon: Inbox, text: "What the shop sends appears here, and stays for 30 days." }}
    />
  );
}

const FEW = 5;
const MANY = 100;

function OpenEventRows({ events }: { events: ShopEvent[] }) {
  useSecondLook();
  return (
    <ul className="rows">
      {events.map((event) => (
        <li key={event.id}>
          <Group justify="space-between" w="100%">
            <div>
              <Group gap="xs" fw={550}>
                <RecordLink
                  to={`/shops/${event.shop.id}/events?open=true`}
                >{`${event.shop.alias}: ${event.type}`}</RecordLink>
                <EventStatus event={event} />
              </Group>
              <div>{event.note}</div>
              <Tags values={aboutOf(event)} />
            </div>
            <Group gap="xs">
              <ActionBar name={event.type} actions={actionsOf(event)} />
            </Group>
          </Group>
        </li>
      ))}
    </ul>
  );
}

/** For the dashboard. It shows nothing while all is well. */
export function OpenShopEvents() {
  const [first, setFirst] = useState(FEW);
  const list = useApi(ShopEventListDocument, { first, filter: { open: true } }).data?.list;
  if (!list?.totalCount) return null;
  return (
    <Section
      title={`${formatCount(list.totalCount, "shop event needs", "shop events need")} a look`}
      lead="Each may be someone who has paid and has no access, or the other way round."
      actions={
        list.totalCount > FEW && (
          <Button variant="default" size="xs" onClick={() => setFirst(first === FEW ? MANY : FEW)}>
            {first === FEW ? "Show more" : "Show fewer"}
          </Button>
        )
      }
    >
      <OpenEventRows events={list.nodes} />
    </Section>
  );
}
