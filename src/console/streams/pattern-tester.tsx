import { Button, Group, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useState } from "react";
import { mutate } from "../api/client";
import { useApi } from "../api/use-api";
import { useRights } from "../api/viewer";
import { ReleaseBadges } from "../catalogue/releases.screen";
import { LeaveGuard } from "../forms/leave-guard";
import { useSave } from "../forms/save";
import { graphql } from "../generated";
import {
  UpdateStreamUpdateDocument,
  type StreamItemFragment,
  type UpdateStreamRowFragment,
} from "../generated/graphql";
import { reportSuccess } from "../parts/feedback";
import { Section } from "../parts/page";
import { RecordLink } from "../parts/values";
import { formatCount } from "../parts/wording";
import { patternHelp } from "./streams.screen";

graphql(`
  fragment StreamItem on Item {
    id
    filename
    streamId
    excludedFromStreams
    release {
      id
      ...ReleaseStatus
    }
  }
`);

const query = graphql(`
  query StreamItems($id: ID!, $pattern: String) {
    updateStream(id: $id) {
      pinned: items(first: 1, filter: { streamId: $id }) {
        totalCount
      }
      items(first: 10, pattern: $pattern, orderBy: { field: CREATED_AT, direction: DESC }) {
        totalCount
        nodes {
          ...StreamItem
        }
      }
    }
  }
`);

/** Says when the pattern has no effect on an item, because it is pinned to a stream or kept out of all. */
function describePlacement({ streamId, excludedFromStreams }: StreamItemFragment, id: string): string | undefined {
  if (excludedFromStreams) return "Kept out of all streams";
  if (streamId) return streamId === id ? "Pinned to this stream" : "Pinned to another stream, so not in this one";
}

/** A pinned file is in the stream whatever the pattern is, so it isn't counted as a match. */
function describeMatches(total: number, pinned: number): string {
  if (pinned === 0) return formatCount(total, "file matches", "files match");
  return `${formatCount(pinned, "file is", "files are")} pinned, and the pattern adds ${formatCount(total - pinned, "file")}`;
}

export function PatternTester({ stream: { id, revision, pattern: saved } }: { stream: UpdateStreamRowFragment }) {
  const { writeCatalogue } = useRights();
  const [typed, setTyped] = useState(saved ?? "");
  const [debounced] = useDebouncedValue(typed, 200);
  const pattern = (writeCatalogue && debounced.trim()) || null;
  const { data, failure } = useApi(query, { id, pattern });
  const items = failure ? undefined : data?.updateStream?.items;
  const { busy, save } = useSave();
  const send = () => mutate(UpdateStreamUpdateDocument, { id, revision, input: { pattern: typed.trim() || null } });
  const savePattern = () => save({ send, onDone: (payload) => reportSuccess("Pattern saved.", payload) });
  return (
    <Section title="Files" lead={writeCatalogue && "Try a pattern. Nothing changes until you save it."}>
      <LeaveGuard when={typed !== (saved ?? "")} />
      <TextInput
        label="Pattern"
        description={patternHelp}
        error={failure}
        readOnly={!writeCatalogue}
        classNames={{ input: "mono" }}
        spellCheck={false}
        value={typed}
        onChange={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <Group justify="space-between" mih={30}>
        <Text size="sm" fw={550} role="status">
          {items &&
            (pattern
              ? describeMatches(items.totalCount, data?.updateStream?.pinned.totalCount ?? 0)
              : `${formatCount(items.totalCount, "file")} in the stream now`)}
          {items && items.totalCount > items.nodes.length && `. The newest ${items.nodes.length}:`}
        </Text>
        {typed !== (saved ?? "") && (
          <Button size="xs" loading={busy} onClick={savePattern}>
            Save pattern
          </Button>
        )}
      </Group>
      {items && items.totalCount > 0 && (
        <ul className="rows">
          {items.nodes.map((item) => (
            <li key={item.id}>
              <div>
                <RecordLink to={`/releases/${item.release.id}`}>{item.filename}</RecordLink>
                <div className="detail">{describePlacement(item, id)}</div>
              </div>
              <ReleaseBadges release={item.release} />
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
