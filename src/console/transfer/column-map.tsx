import { NativeSelect } from "@mantine/core";
import type { Binding } from "../forms/use-form";
import type { ImportColumnInput, ImportFileQuery, TransferEntity } from "../generated/graphql";
import { DataTable } from "../lists/table";
import { Name, NoValue } from "../parts/values";
import { fieldChoices, useTransferFields } from "./entities";

export type FileColumn = NonNullable<ImportFileQuery["importFile"]["columns"]>[number];

/** This can't clash with a field, because no field has a space in its name. */
const SKIP = "leave out";

interface Props extends Binding<ImportColumnInput[]> {
  entity: TransferEntity;
  columns: FileColumn[];
}

export function ColumnMap({ entity, columns, value: rules, onChange }: Props) {
  const choices = [
    ...fieldChoices(useTransferFields(entity).filter(({ importable, name }) => importable || name === "id")),
    { value: SKIP, label: "Leave it out" },
  ];
  const ruleOf = ({ name, position }: FileColumn) =>
    rules.find((rule) => (rule.name ? rule.name === name : rule.position === position));
  const titleOf = ({ name, position }: FileColumn) => name || `Column ${position}`;

  function targetOf(column: FileColumn): string {
    const rule = ruleOf(column);
    return (rule ? rule.skip : column.skipped) ? SKIP : (rule?.field ?? column.field ?? "");
  }

  function map(column: FileColumn, target: string) {
    const { name, position } = column;
    // A column is identified by name where that is unique, so that a template still fits when columns move.
    const which = name && columns.filter((other) => other.name === name).length === 1 ? { name } : { position };
    const others = rules.filter((rule) => rule !== ruleOf(column));
    onChange(
      target === "" ? others : [...others, { ...which, ...(target === SKIP ? { skip: true } : { field: target }) }],
    );
  }

  function picker(column: FileColumn) {
    const target = targetOf(column);
    const hint = column.suggestion ? `Is it ${column.suggestion}?` : "No field has this name.";
    return (
      <NativeSelect
        aria-label={`Field for ${titleOf(column)}`}
        data={choices}
        value={target}
        error={target === "" && hint}
        onChange={({ currentTarget }) => map(column, currentTarget.value)}
      />
    );
  }

  return (
    <DataTable
      label="The file's columns"
      rows={columns}
      columns={[
        { title: "Column", cell: (column) => <Name>{titleOf(column)}</Name> },
        {
          title: "First values",
          cell: ({ samples }) => (
            <div className="detail samples">{samples.filter(Boolean).slice(0, 3).join(" · ") || <NoValue />}</div>
          ),
        },
        { title: "Field", cell: picker },
      ]}
    />
  );
}
