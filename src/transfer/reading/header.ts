import { looseName } from "../names.js";
import { isBlank, textOf, type Cell, type ReadContext, type Row } from "./table.js";

/** How far down a header is looked for, in rows that aren't empty. */
export const HEADER_SEARCH_ROWS = 30;

export function countKnownNames(cells: Row["cells"], knownNames: ReadonlySet<string>): number {
  const names = new Set(cells.map((cell) => looseName(textOf(cell).slice(0, 300))));
  return [...names].filter((name) => knownNames.has(name)).length;
}

const filled = (row: Row) => row.cells.filter((cell) => !isBlank(cell)).length;

/** The first of the rows that name the most fields. A row with more cells wins a tie, so a title is passed over. */
function findHeader(rows: Row[], knownNames: ReadonlySet<string>): number {
  const scores = rows.map((row) => countKnownNames(row.cells, knownNames) * 20_000 + filled(row));
  return scores.indexOf(Math.max(...scores));
}

// The empty rows, and the rules of dashes that reports draw under a header.
const isEmpty = (row: Row) => row.cells.every((cell) => isBlank(cell) || /^\s*[-=_]{3,}\s*$/.test(textOf(cell)));

/** Splits the rows of a CSV file or a sheet into column names and data. */
export async function takeHeader(
  grid: AsyncGenerator<Row>,
  { options, knownNames }: ReadContext,
): Promise<{ columns: string[]; rows: AsyncGenerator<Row> }> {
  const first: Row[] = [];
  while (first.length < HEADER_SEARCH_ROWS) {
    const next = await grid.next();
    if (next.done) break;
    if (!isEmpty(next.value)) first.push(next.value);
  }
  const position = options.header === false ? -1 : findHeader(first, knownNames);
  const columns = Array.from(first[position]?.cells ?? [], (cell) => textOf(cell).trim());
  const isHeaderCell = (cell: Cell | undefined, index: number) => textOf(cell).trim() === columns[index];
  // Files that were joined end to end repeat their header. With one column, a value could look the same.
  const isData = (row: Row) => !isEmpty(row) && !(columns.length > 1 && row.cells.every(isHeaderCell));

  async function* rows() {
    try {
      yield* first.slice(position + 1).filter(isData);
      for await (const row of grid) if (isData(row)) yield row;
    } finally {
      await grid.return(undefined);
    }
  }
  return { columns, rows: rows() };
}
