import { Button, Stack } from "@mantine/core";
import { Settings } from "lucide-react";
import { mutate } from "../api/client";
import { useApi } from "../api/use-api";
import { LongTextField, TextField } from "../forms/fields";
import { LeaveGuard } from "../forms/leave-guard";
import { useForm } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import { graphql } from "../generated";
import { SettingsUpdateDocument, type SettingsQuery } from "../generated/graphql";
import { Loaded, Notices, reportNoChange, reportSuccess } from "../parts/feedback";
import { Page, Section } from "../parts/page";
import type { Screen } from "../shell/screens";

const query = graphql(`
  query Settings {
    settings {
      name
      description
      renewalUrl
    }
  }
`);

function SettingsForm({ settings }: SettingsQuery) {
  const form = useForm({ name: "", description: "", renewalUrl: "" }, settings);
  const { busy, otherErrors, formProps } = useSubmission(
    form,
    () => mutate(SettingsUpdateDocument, { input: form.changes() }),
    (payload) => {
      if (!form.isDirty) return reportNoChange();
      form.markSaved();
      reportSuccess("Settings saved.", payload);
    },
  );
  return (
    <form {...formProps}>
      <LeaveGuard when={form.isDirty} />
      <Stack maw="36rem">
        <TextField label="Name" required help="On the public pages and in the collections." {...form.field("name")} />
        <LongTextField label="Description" help="On the front page." {...form.field("description")} />
        <TextField
          label="Renewal link"
          type="url"
          placeholder="https://"
          help="Where customers buy or renew. A refusal links to it."
          {...form.field("renewalUrl")}
        />
        <Notices tone="bad" messages={otherErrors} />
        <Button type="submit" w="fit-content" loading={busy}>
          Save
        </Button>
      </Stack>
    </form>
  );
}

function SettingsPage() {
  return (
    <Page title="Settings" lead="The address, database, storage and limits are set in the server's environment.">
      <Section title="Your site">
        <Loaded state={useApi(query, {})} keepOnFailure>
          {({ settings }) => <SettingsForm settings={settings} />}
        </Loaded>
      </Section>
    </Page>
  );
}

export const screen: Screen = {
  path: "/settings",
  needs: "administer",
  menu: { group: "Server", position: 30, label: "Settings", icon: Settings },
  Component: SettingsPage,
};
