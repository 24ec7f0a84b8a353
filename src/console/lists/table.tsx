import { Table, UnstyledButton, VisuallyHidden } from "@mantine/core";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import type { ReactNode } from "react";
import type { Order } from "../api/use-api";

export interface Column<Row, Field = never> {
  title: string;
  cell: (row: Row) => ReactNode;
  sort?: Field;
  numeric?: boolean;
}

interface Props<Row, Field> {
  label: string;
  rows: readonly Row[];
  /** Write an optional column as `condition && column`. The first column is the row's name. */
  columns: (Column<Row, Field> | false)[];
  /** Makes the table focusable, so that the keyboard can scroll a wide one that has no links or buttons. */
  mayScroll?: boolean;
  keyOf?: (row: Row) => string;
  menu?: (row: Row) => ReactNode;
  order?: Order<Field>;
  onOrder?: (order: Order<Field>) => void;
}

function Heading<Row, Field>({
  column,
  order,
  onOrder,
}: { column: Column<Row, Field> } & Pick<Props<Row, Field>, "order" | "onOrder">) {
  const { title, sort, numeric } = column;
  if (sort === undefined || !onOrder) return <Table.Th data-numeric={numeric}>{title}</Table.Th>;
  const direction = order?.field === sort ? order.direction : undefined;
  const Icon = direction ? { ASC: ArrowUp, DESC: ArrowDown }[direction] : ChevronsUpDown;
  return (
    <Table.Th data-numeric={numeric} aria-sort={direction && (direction === "ASC" ? "ascending" : "descending")}>
      <UnstyledButton
        className="sort"
        onClick={() => onOrder({ field: sort, direction: direction === "ASC" ? "DESC" : "ASC" })}
      >
        {title} <Icon size={13} />
      </UnstyledButton>
    </Table.Th>
  );
}

/** On a narrow screen the style sheet turns each row into a card, labelled from `data-label`. */
export function DataTable<Row, Field = never>({
  label,
  rows,
  columns,
  mayScroll,
  keyOf,
  menu,
  order,
  onOrder,
}: Props<Row, Field>) {
  const shown = columns.filter((column) => column !== false);
  return (
    <div className="data-table" tabIndex={mayScroll ? 0 : undefined}>
      <Table aria-label={label}>
        <Table.Thead>
          <Table.Tr>
            {shown.map((column) => (
              <Heading key={column.title} column={column} order={order} onOrder={onOrder} />
            ))}
            {menu && (
              <Table.Th className="row-menu">
                <VisuallyHidden>Actions</VisuallyHidden>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, place) => (
            <Table.Tr key={keyOf?.(row) ?? place}>
              {shown.map(({ title, cell, numeric }) => (
                <Table.Td key={title} data-label={title} data-numeric={numeric}>
                  <div>{cell(row)}</div>
                </Table.Td>
              ))}
              {menu && <Table.Td className="row-menu">{menu(row)}</Table.Td>}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
