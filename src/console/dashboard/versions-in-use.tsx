import { NativeSelect, Stack, Title } from "@mantine/core";
import { useState } from "react";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import { Loaded } from "../parts/feedback";
import { Section } from "../parts/page";
import { NoValue } from "../parts/values";
import { formatCount } from "../parts/wording";

const query = graphql(`
  query VersionsInUse($categoryId: ID) {
    versionsInUse(categoryId: $categoryId) {
      updateStream {
        id
        name
        alias
      }
      extension {
        version
        sites
        updateChecks
      }
      joomla {
        version
        sites
        updateChecks
      }
    }
  }
`);

interface Share {
  version: string | null;
  sites: number;
  updateChecks: number;
}

const MAX_VERSIONS = 12;

const percent = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });
const total = (shares: Share[], field: "sites" | "updateChecks") => shares.reduce((sum, each) => sum + each[field], 0);

/** In the order of the versions, so that what can be dropped is at the end. */
function VersionBars({ title, shares, none }: { title: string; shares: Share[]; none: string }) {
  const releases = shares.filter(({ version }) => version !== null);
  const older = releases.length > MAX_VERSIONS ? releases.splice(MAX_VERSIONS - 1) : [];
  const groups = [
    ...releases.map((share) => ({ label: share.version, members: [share] })),
    { label: `${older[0]?.version} and older`, members: older },
    { label: "Not your releases", members: shares.filter(({ version }) => version === null) },
  ].filter(({ members }) => members.length > 0);
  const measure = total(shares, "updateChecks") > 0 ? "updateChecks" : "sites";
  return (
    <Stack gap="xs">
      <Title order={3}>{title}</Title>
      {groups.length === 0 && <NoValue>{none}</NoValue>}
      <ul className="bars" aria-label={title}>
        {groups.map(({ label, members }) => {
          const [share, sites] = [total(members, measure) / total(shares, measure), total(members, "sites")];
          const figures = [
            measure === "updateChecks" && `${percent.format(share)} of checks`,
            sites > 0 && formatCount(sites, "known site"),
          ];
          return (
            <li key={label} style={{ "--share": share }}>
              <span className="one-line">{label}</span>
              <span>{figures.filter(Boolean).join(", ")}</span>
            </li>
          );
        })}
      </ul>
    </Stack>
  );
}

export function VersionsInUse({ categoryId }: { categoryId: string | undefined }) {
  const state = useApi(query, { categoryId });
  const [streamId, setStreamId] = useState("");
  const activity = ({ joomla, extension }: Record<"joomla" | "extension", Share[]>) =>
    total([...joomla, ...extension], "updateChecks") + total(extension, "sites");
  const streams = state.data?.versionsInUse.toSorted((one, other) => activity(other) - activity(one)) ?? [];
  const shown = streams.find(({ updateStream }) => updateStream.id === streamId) ?? streams[0];
  const choices = streams.map(({ updateStream: { id, name, alias } }) => ({ value: id, label: `${name} (${alias})` }));
  return (
    <Section
      title="Versions in use"
      lead="What sites said that they run, in the last 7 days."
      actions={
        shown && (
          <NativeSelect
            aria-label="Extension"
            maw="20rem"
            data={choices}
            value={shown.updateStream.id}
            onChange={({ currentTarget }) => setStreamId(currentTarget.value)}
          />
        )
      }
    >
      <Loaded state={state}>
        {() =>
          shown ? (
            <div className="columns">
              <VersionBars
                title="Extension"
                shares={shown.extension}
                none="No site has named its version. The connector does, and so does a manifest's URL with installed."
              />
              <VersionBars title="Joomla" shares={shown.joomla} none="No site has named its Joomla version." />
            </div>
          ) : (
            <NoValue>No site has said what it runs.</NoValue>
          )
        }
      </Loaded>
    </Section>
  );
}
