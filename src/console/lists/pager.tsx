import { Button, Group, Text } from "@mantine/core";
import { ChevronLeft, ChevronRight } from "lucide-react";
import type { Connection } from "../api/use-api";
import { formatNumber } from "../parts/wording";

export const PAGE_SIZE = 25;

interface Props {
  list: Connection<unknown>;
  /** The end cursor of each page before this one. */
  cursors: string[];
  onCursors: (cursors: string[]) => void;
}

export function Pager({ list: { nodes, pageInfo, totalCount: total }, cursors, onCursors }: Props) {
  const { hasNextPage: hasNext, endCursor } = pageInfo;
  const page = cursors.length;
  const shown = nodes.length;
  const skipped = page * PAGE_SIZE;
  const onPrevious = () => onCursors(cursors.slice(0, -1));
  // Until the next page has come, a second click would add the same cursor again.
  const onNext = () => endCursor && endCursor !== cursors.at(-1) && onCursors([...cursors, endCursor]);
  // The `disabled` attribute would take the keyboard's focus away, so the button only looks disabled.
  const button = (isOn: boolean, onClick: () => void) =>
    ({
      variant: "default",
      size: "xs",
      "aria-disabled": !isOn,
      "data-disabled": !isOn || undefined,
      onClick: isOn ? onClick : undefined,
    }) as const;
  return (
    <Group className="pager" justify="space-between">
      <Text size="sm" c="dimmed" role="status">
        {formatNumber(skipped + Math.min(shown, 1))}–{formatNumber(skipped + shown)} of {formatNumber(total)}
      </Text>
      {(page > 0 || hasNext) && (
        <Group gap="xs">
          <Button {...button(page > 0, onPrevious)} leftSection={<ChevronLeft size={14} />}>
            Previous
          </Button>
          <Button {...button(hasNext, onNext)} rightSection={<ChevronRight size={14} />}>
            Next
          </Button>
        </Group>
      )}
    </Group>
  );
}
