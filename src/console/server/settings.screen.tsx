import { Button, Stack } from "@mantine/core";
import { Settings } from "lucide-react";
import { useState } from "react";
import { mutate, query } from "../api/client";
import { useApi } from "../api/use-api";
import { ChecksField, LongTextField, SelectField, TagsField, TextField } from "../forms/fields";
import { LeaveGuard } from "../forms/leave-guard";
import { describeStaleEdit, isStale } from "../forms/stale-edit";
import { useForm, withDefaults, type Binding } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import { graphql } from "../generated";
import type { SettingsQuery } from "../generated/graphql";
import { Loaded, Notices, reportNoChange, reportSuccess } from "../parts/feedback";
import { Page, Section } from "../parts/page";
import type { Screen } from "../shell/screens";
import { MailSection } from "./mail-settings";

const settingsQuery = graphql(`
  query Settings {
    settings {
      ...SettingsValues
    }
  }
`);

const update = graphql(`
  mutation SaveSettings($input: SettingsUpdateInput!, $revision: Int) {
    payload: settingsUpdate(input: $input, revision: $revision) {
      settings {
        ...SettingsValues
      }
      userErrors {
        ...Error
      }
    }
  }
`);

graphql(`
  fragment SettingsValues on Settings {
    revision
    name
    description
    renewalUrl
    languages
    availableLanguages
    stagingHosts
  }
`);

const blank = { name: "", description: "", renewalUrl: "", languages: ["en"], stagingHosts: [] as string[] };

const languageNames = new Intl.DisplayNames("en", { type: "language" });
const choiceOf = (value: string) => ({ value, label: languageNames.of(value) ?? value });

/** The first of the list is the fallback. */
function LanguageFields({ available, ...field }: Binding<string[]> & { available: string[] }) {
  const { value: chosen, onChange } = field;
  return (
    <>
      <ChecksField
        label="Languages"
        required
        help="Of the public pages, the account page and mail. The translations are model-made."
        choices={[...new Set([...available, ...chosen])].map(choiceOf)}
        {...field}
      />
      {chosen.length > 1 && (
        <SelectField
          label="Fallback language"
          help="For a visitor whose browser asks for none of them."
          choices={chosen.toSorted().map(choiceOf)}
          path="fallbackLanguage"
          errors={[]}
          value={chosen[0] ?? ""}
          onChange={(first) => onChange([first, ...chosen.filter((code) => code !== first)])}
        />
      )}
    </>
  );
}

function SettingsForm({ settings }: SettingsQuery) {
  const form = useForm(blank, settings);
  // The newest state that the user has been told of.
  const [known, setKnown] = useState(settings);
  async function send() {
    if (!form.isDirty) return { settings: null, userErrors: [] };
    const input = form.changes();
    const payload = await mutate(update, { input, revision: known.revision });
    if (!payload.userErrors.some(isStale)) return payload;
    const { settings: latest } = await query(settingsQuery, {});
    setKnown(latest);
    return { settings: null, userErrors: describeStaleEdit(known, latest, input) };
  }
  const { busy, otherErrors, formProps } = useSubmission(form, send, ({ settings: saved }) => {
    if (!saved) return reportNoChange();
    setKnown(saved);
    form.rebase(withDefaults(blank, saved));
    reportSuccess("Settings saved.");
  });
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
        <LanguageFields available={settings.availableLanguages} {...form.field("languages")} />
        <TagsField
          label="Staging hosts"
          placeholder="*.ddev.site"
          help="Sites that take no place of a limit, with * for any text. Local hosts, staging.* and dev.* never do."
          {...form.field("stagingHosts")}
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
        <Loaded state={useApi(settingsQuery, {})} keepOnFailure>
          {({ settings }) => <SettingsForm settings={settings} />}
        </Loaded>
      </Section>
      <MailSection />
    </Page>
  );
}

export const screen: Screen = {
  path: "/settings",
  needs: "administer",
  menu: { group: "Server", position: 30, label: "Settings", icon: Settings },
  Component: SettingsPage,
};
