import { Button, Group, Stack } from "@mantine/core";
import { mutate } from "../api/client";
import { useApi } from "../api/use-api";
import { CheckField, TextField } from "../forms/fields";
import { FormDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import { MailSettingsUpdateDocument, MailTestDocument, type MailSettingsQuery } from "../generated/graphql";
import { Loaded, Notice, reportNoChange, reportSuccess } from "../parts/feedback";
import { openOverlay } from "../parts/overlay";
import { Section } from "../parts/page";
import { Facts } from "../parts/values";

const query = graphql(`
  query MailSettings {
    mailSettings {
      from
      welcome
      lostDownloadId
      reminder
    }
  }
`);

function MailForm({ mailSettings }: MailSettingsQuery) {
  const form = useForm({ welcome: true, lostDownloadId: true, reminder: true }, mailSettings);
  const send = () => mutate(MailSettingsUpdateDocument, { input: form.changes() });
  return (
    <FormDrawer
      title="Choose the mails"
      verb="Save"
      form={form}
      send={send}
      onDone={(payload) => (form.isDirty ? reportSuccess("Mails saved.", payload) : reportNoChange())}
    >
      <CheckField
        label="Welcome"
        help="With a sign-in link, after a shop's first sale to a customer."
        {...form.field("welcome")}
      />
      <CheckField
        label="Lost Download ID"
        help="A form on the account page sends a sign-in link."
        {...form.field("lostDownloadId")}
      />
      <CheckField
        label="Reminder"
        help="Two weeks before the end of an entitlement that doesn't renew itself."
        {...form.field("reminder")}
      />
    </FormDrawer>
  );
}

function TestForm() {
  const form = useForm({ to: "" }, undefined);
  const send = () => mutate(MailTestDocument, form.values);
  return (
    <FormDrawer
      title="Send a test mail"
      verb="Send"
      form={form}
      send={send}
      onDone={(payload) => reportSuccess("The mail server has taken it.", payload)}
    >
      <TextField label="To" type="email" required {...form.field("to")} />
    </FormDrawer>
  );
}

const onOrOff = (isOn: boolean) => (isOn ? "On" : "Off");

function Overview({ mailSettings }: MailSettingsQuery) {
  const { from, welcome, lostDownloadId, reminder } = mailSettings;
  return (
    <Stack>
      {from === null && (
        <Notice tone="info">
          No mail is sent. To change that, set SLIPWAY_SMTP_URL and SLIPWAY_MAIL_FROM on the server.
        </Notice>
      )}
      <Facts
        facts={{
          Sender: from,
          Welcome: onOrOff(welcome),
          "Lost Download ID": onOrOff(lostDownloadId),
          Reminder: onOrOff(reminder),
        }}
      />
      <Group gap="xs">
        <Button variant="default" onClick={() => openOverlay(<MailForm mailSettings={mailSettings} />)}>
          Choose the mails
        </Button>
        {from !== null && (
          <Button variant="default" onClick={() => openOverlay(<TestForm />)}>
            Send a test mail
          </Button>
        )}
      </Group>
    </Stack>
  );
}

export function MailSection() {
  return (
    <Section title="Mail">
      <Loaded state={useApi(query, {})}>{({ mailSettings }) => <Overview mailSettings={mailSettings} />}</Loaded>
    </Section>
  );
}
