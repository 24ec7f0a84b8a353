import { Stack } from "@mantine/core";
import { useNavigate } from "react-router";
import { clients, extensionTypes } from "../catalogue/labels";
import { graphql } from "../generated";
import { ActionBar } from "../parts/actions";
import { CopyField } from "../parts/copy";
import { RecordFromUrl } from "../parts/message-page";
import { Page, Section } from "../parts/page";
import { Facts, RecordLink, Tags } from "../parts/values";
import type { Screen } from "../shell/screens";
import { PatternTester } from "./pattern-tester";
import { StreamStatus, useStreamActions } from "./streams.screen";
import { UpdateCheck } from "./update-check";

const query = graphql(`
  query Stream($id: ID!) {
    record: updateStream(id: $id) {
      ...UpdateStreamRow
      formerAliases
      manifestSnippet
      snippetWithVersion: manifestSnippet(installed: "VERSION")
      iniUrl
      jsonUrl
      changelogUrl
      downloadUrl
    }
  }
`);

function StreamPage() {
  const navigate = useNavigate();
  const actionsOf = useStreamActions(() => void navigate("/streams"));
  return (
    <RecordFromUrl query={query}>
      {(stream) => (
        <Page
          title={stream.name}
          trail={[{ label: "Update streams", to: "/streams" }]}
          badges={<StreamStatus stream={stream} />}
          actions={<ActionBar name={stream.name} actions={actionsOf(stream)} />}
        >
          <div className="panel padded">
            <Facts
              facts={{
                Category: <RecordLink to={`/categories/${stream.category.id}`}>{stream.category.title}</RecordLink>,
                Type: extensionTypes[stream.type],
                Element: <code>{stream.element}</code>,
                Folder: stream.folder && <code>{stream.folder}</code>,
                Client: clients[stream.client],
                "Former aliases": stream.formerAliases.length > 0 && <Tags values={stream.formerAliases} />,
              }}
            />
          </div>
          <div className="columns">
            <Stack gap="lg">
              <Section title="For your manifest" lead="Paste this inside <extension>, and Joomla finds your updates.">
                <CopyField
                  label="Manifest snippet"
                  help="Only a paid stream's has a <dlid>. Leave that out of a free build, or Joomla wants a Download ID before it updates."
                  text={stream.manifestSnippet}
                />
                <CopyField
                  label="Snippet that names the installed version"
                  help="Required releases need this form or the connector. Have your build replace VERSION. Up to early Joomla 5.3, each update then adds an update site that has no Download ID, unless your package has the connector."
                  text={stream.snippetWithVersion}
                />
              </Section>
              <Section title="Links">
                <CopyField label="Joomla feed" text={stream.xmlUrl} />
                <CopyField label="Latest download" text={stream.downloadUrl} />
                <CopyField label="Changelog" text={stream.changelogUrl} />
                <CopyField label="JSON feed" text={stream.jsonUrl} />
                <CopyField label="INI feed" text={stream.iniUrl} />
              </Section>
            </Stack>
            <Stack gap="lg">
              <UpdateCheck stream={stream.alias} />
              <PatternTester key={stream.pattern} stream={stream} />
            </Stack>
          </div>
        </Page>
      )}
    </RecordFromUrl>
  );
}

export const screen: Screen = { path: "/streams/:id/:tab?", needs: "readCatalogue", Component: StreamPage };
