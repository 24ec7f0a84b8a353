import { ActionIcon, Button, Stack } from "@mantine/core";
import { Plus, X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { bindMember, bindMembers, type Binding, type FieldBinder } from "./use-form";

interface Props<Row> extends Binding<Row[]> {
  /** What one row is called. */
  noun: string;
  blank: Row;
  /** The widths of a row's inputs, as in CSS's `grid-template-columns`. */
  tracks: string;
  children: (field: FieldBinder<Row>, number: number) => ReactNode;
}

/** A list of small records inside a form, such as a changelog's entries. */
export function RowsField<Row extends object>({ noun, blank, tracks, children, ...list }: Props<Row>) {
  const { value: rows, onChange } = list;
  const box = useRef<HTMLDivElement>(null);
  const focus = (selector: string) =>
    Array.from(box.current?.querySelectorAll<HTMLElement>(selector) ?? [])
      .at(-1)
      ?.focus();

  function add() {
    flushSync(() => onChange([...rows, blank]));
    focus(".input-row > :first-child :is(input, select)");
  }

  function remove(place: number) {
    onChange(rows.toSpliced(place, 1));
    focus("button");
  }

  return (
    <Stack gap="xs" ref={box}>
      {rows.map((row, place) => {
        const member = bindMember(list, place, row, (changed) => onChange(rows.with(place, changed)));
        return (
          <div key={place} className="input-row" style={{ "--tracks": tracks }}>
            {children((name) => ({ ...bindMembers(member)(name), unlabelled: true }), place + 1)}
            <ActionIcon
              variant="subtle"
              color="gray"
              size={36}
              aria-label={`Remove ${noun} ${place + 1}`}
              onClick={() => remove(place)}
            >
              <X size={16} />
            </ActionIcon>
          </div>
        );
      })}
      <Button variant="default" size="xs" w="fit-content" leftSection={<Plus size={14} />} onClick={add}>
        Add {noun}
      </Button>
    </Stack>
  );
}
