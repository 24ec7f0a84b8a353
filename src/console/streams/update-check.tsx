import { Button, Stack } from "@mantine/core";
import { useState } from "react";
import { query } from "../api/client";
import { useApi } from "../api/use-api";
import { maturities } from "../catalogue/labels";
import { SelectField, TextField } from "../forms/fields";
import { Collapsible, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import { graphql } from "../generated";
import type { Maturity, UpdateCheckInput, UpdateCheckQuery } from "../generated/graphql";
import { Notice, Notices } from "../parts/feedback";
import { Section } from "../parts/page";
import { Status } from "../parts/values";
import { toSelectOptions } from "../parts/wording";

const updateCheckQuery = graphql(`
  query UpdateCheck($input: UpdateCheckInput!) {
    updateCheck(input: $input) {
      offered {
        version
        filename
      }
      download {
        allowed
        message
      }
      skipped {
        version
        reason
        message
      }
    }
  }
`);

type Answer = UpdateCheckQuery["updateCheck"];

function ResultNotice({ answer: { offered, download, skipped } }: { answer: Answer }) {
  return (
    <>
      {offered ? (
        <Notice tone="good" title={`Joomla offers ${offered.version}`}>
          {offered.filename}
        </Notice>
      ) : (
        <Notice tone="info" title="Joomla offers no update" />
      )}
      {download && !download.allowed && (
        <Notice tone="warn" title="The download is refused">
          {download.message}
        </Notice>
      )}
      {skipped.length > 0 && (
        <ul className="rows" aria-label="Skipped releases">
          {skipped.map(({ version, reason, message }, place) => (
            <li key={place}>
              <div className="name">
                Skipped {version} {reason === "WITHHELD" && <Status tone="warn">Withheld</Status>}
                <div className="detail">{message}</div>
              </div>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

/** It is asked again after every write, so that an edit of the stream leaves no outdated answer on the page. */
function CurrentAnswer({ input }: { input: UpdateCheckInput }) {
  const { data, failure } = useApi(updateCheckQuery, { input });
  if (failure) return <Notice tone="bad">{failure}</Notice>;
  return data && <ResultNotice answer={data.updateCheck} />;
}

export function UpdateCheck({ stream }: { stream: string }) {
  const form = useForm({
    joomla: "",
    php: "",
    installed: "",
    site: "",
    minMaturity: "STABLE" as Maturity,
    database: "",
    dlid: "",
  });
  const [asked, setAsked] = useState<typeof form.values>();
  async function check() {
    setAsked(undefined);
    // This first call shows a bad value at its input.
    await query(updateCheckQuery, { input: { ...form.filled(), stream } });
    setAsked(form.filled());
    return { userErrors: [] };
  }
  const { busy, otherErrors, formProps } = useSubmission(form, check);
  return (
    <Section
      title="Update check"
      lead="See what a site is offered, and why it isn't offered the rest. Its feed's URL is taken to name the installed version, host and key that you give."
    >
      <form {...formProps}>
        <Stack>
          <Row minWidth="6rem">
            <TextField label="Joomla" required placeholder="5.2.1" {...form.field("joomla")} />
            <TextField label="PHP" placeholder="8.2" {...form.field("php")} />
            <TextField label="Installed" placeholder="1.0.0" {...form.field("installed")} />
          </Row>
          <Collapsible summary="More about the site">
            <Row>
              <SelectField
                label="Minimum stability"
                choices={toSelectOptions(maturities)}
                {...form.field("minMaturity")}
              />
              <TextField label="Database" placeholder="mariadb/10.6" {...form.field("database")} />
            </Row>
            <TextField
              label="Host"
              code
              placeholder="example.com"
              help="It decides the site's place in a rollout."
              {...form.field("site")}
            />
            <TextField
              label="Download ID"
              code
              help="It decides on closed releases, and on what a lapsed customer gets first."
              {...form.field("dlid")}
            />
          </Collapsible>
          <Button type="submit" w="fit-content" loading={busy}>
            Check
          </Button>
          <Notices tone="bad" messages={otherErrors} />
          {asked && <CurrentAnswer input={{ ...asked, stream }} />}
        </Stack>
      </form>
    </Section>
  );
}
