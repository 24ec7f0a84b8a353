import { Button, Code, Group, Text } from "@mantine/core";
import { Eye, RotateCw, Send } from "lucide-react";
import { mutate, refetchAll } from "../api/client";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import {
  WebhookDeliveryListDocument,
  WebhookDeliveryResendDocument,
  type WebhookDeliveryRowFragment as Delivery,
} from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { confirmAction, type Actions } from "../parts/actions";
import { Dialog } from "../parts/dialogs";
import { Loaded, Notice } from "../parts/feedback";
import { closeOverlay, openOverlay } from "../parts/overlay";
import { DateTime, Facts, Name, NoValue, Status } from "../parts/values";
import { formatCount, toSelectOptions } from "../parts/wording";

graphql(`
  fragment WebhookDeliveryRow on WebhookDelivery {
    id
    type
    messageId
    status
    createdAt
    tries
    nextTryAt
    responseStatus
    error
  }
`);

const query = graphql(`
  query WebhookDelivery($id: ID!) {
    webhookDelivery(id: $id) {
      ...WebhookDeliveryRow
      lastTriedAt
      body
      responseBody
    }
  }
`);

const statuses = { PENDING: "Pending", DELIVERED: "Delivered", FAILED: "Failed" };
const tones = { PENDING: "info", DELIVERED: "good", FAILED: "bad" } as const;
const RESEND_WAIT_MS = 1500;

export function DeliveryStatus({ status, tries }: Pick<Delivery, "status" | "tries">) {
  if (status === "PENDING" && tries > 0) return <Status tone="warn">{`Tried ${formatCount(tries, "time")}`}</Status>;
  return <Status tone={tones[status]}>{statuses[status]}</Status>;
}

function Body({ label, text }: { label: string; text: string }) {
  return (
    <div>
      <Text size="sm" fw={500} mb={4}>
        {label}
      </Text>
      <Code block style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>
        {text}
      </Code>
    </div>
  );
}

function DeliveryDialog({ id }: { id: string }) {
  return (
    <Dialog title="Delivery" size="lg">
      <Loaded state={useApi(query, { id })}>
        {({ webhookDelivery: delivery }) =>
          delivery ? (
            <>
              {delivery.error && <Notice tone="bad">{delivery.error}</Notice>}
              <Facts
                facts={{
                  Status: <DeliveryStatus {...delivery} />,
                  "webhook-id": delivery.messageId,
                  "Last try": <DateTime at={delivery.lastTriedAt} withTime none="None yet" />,
                  "Next try": delivery.nextTryAt && <DateTime at={delivery.nextTryAt} withTime />,
                }}
              />
              <Body label="Request" text={JSON.stringify(JSON.parse(delivery.body), null, 2)} />
              {delivery.responseStatus !== null && (
                <Body label={`Answer: ${delivery.responseStatus}`} text={delivery.responseBody || "(empty)"} />
              )}
            </>
          ) : (
            <Notice tone="info">This delivery has been deleted.</Notice>
          )
        }
      </Loaded>
      <Group justify="end">
        <Button onClick={closeOverlay}>Done</Button>
      </Group>
    </Dialog>
  );
}

export const showDelivery = (id: string) => openOverlay(<DeliveryDialog id={id} />);

function actions({ id, type }: Delivery): Actions {
  const resend = confirmAction(RotateCw, {
    title: `Resend ${type}?`,
    text: "It has the same webhook-id, so a receiver that has taken it already may ignore it.",
    verb: "Resend",
    harmless: true,
    run: () => mutate(WebhookDeliveryResendDocument, { id }),
    done: `${type} is on its way.`,
    // By then most receivers have answered.
    onDone: () => setTimeout(refetchAll, RESEND_WAIT_MS),
  });
  return [{ label: "Request and answer", icon: Eye, run: () => showDelivery(id) }, resend];
}

export function DeliveryList({ webhookId }: { webhookId: string }) {
  return (
    <RecordList
      noun="deliveries"
      query={WebhookDeliveryListDocument}
      within={{ webhookId }}
      searchHint="Event, id, error or any text sent"
      filters={[{ name: "status", label: "Status", choices: toSelectOptions(statuses) }]}
      columns={[
        { title: "Event", cell: ({ type, messageId }) => <Name detail={messageId}>{type}</Name> },
        { title: "When", sort: "CREATED_AT", cell: ({ createdAt }) => <DateTime at={createdAt} withTime /> },
        { title: "Status", cell: (delivery) => <DeliveryStatus {...delivery} /> },
        { title: "Answer", cell: ({ responseStatus, error }) => responseStatus ?? error ?? <NoValue /> },
        { title: "Next try", cell: ({ nextTryAt }) => <DateTime at={nextTryAt} withTime /> },
      ]}
      menu={{ nameOf: ({ type }) => type, actions }}
      tools={
        <Button variant="default" onClick={refetchAll}>
          Refresh
        </Button>
      }
      empty={{ icon: Send, text: "Each event appears here with the receiver's answer, and is kept for 30 days." }}
    />
  );
}
