import { Button } from "@mantine/core";
import { SearchX, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, type ListQuery, type Order } from "../api/use-api";
import { ActionMenu, type Actions } from "../parts/actions";
import { EmptyMessage, Loaded } from "../parts/feedback";
import { capitalise } from "../parts/wording";
import { FilterInput, filterMembers, filterValue, SearchInput, type ListFilter } from "./filters";
import { PAGE_SIZE, Pager } from "./pager";
import { DataTable, type Column } from "./table";
import { useListParams } from "./use-list-params";

interface Props<Row, Filter, Field> {
  /** In the plural. */
  noun: string;
  query: ListQuery<Row, Filter, Field>;
  /** The part of the filter that the page fixes, such as the parent. */
  within?: NoInfer<Filter>;
  /** The search box's placeholder. Leave it out for a list that can't be searched. */
  searchHint?: string;
  filters?: (ListFilter<NoInfer<keyof Filter & string>> | false)[];
  defaultOrder?: NoInfer<Order<Field>>;
  columns: (Column<NoInfer<Row>, NoInfer<Field>> | false)[];
  menu?: false | { nameOf: (row: NoInfer<Row>) => string; actions: (row: NoInfer<Row>) => Actions };
  /** Beside the filters, such as the button for a new record. */
  tools?: ReactNode;
  empty: { icon: LucideIcon; text: string; action?: ReactNode };
}

/** Any list of records, with search, filters, order and paging, all done by the server. */
export function RecordList<Row extends { id: string }, Filter extends object, Field extends string>(
  props: Props<Row, Filter, Field>,
) {
  const { noun, query, within, columns, menu, tools, empty } = props;
  const params = useListParams();
  const { cursors } = params;
  const filters = (props.filters ?? []).filter((filter) => filter !== false);

  const chosen = Object.entries({
    search: params.get("search") || undefined,
    ...Object.fromEntries(filters.map((filter) => [filter.name, filterValue(filter, params.get(filter.name))])),
  }).filter(([, value]) => value !== undefined);
  const field = columns.map((column) => (column ? column.sort : undefined)).find((sort) => sort === params.get("sort"));
  const order = field
    ? ({ field, direction: params.get("direction") === "DESC" ? "DESC" : "ASC" } as const)
    : props.defaultOrder;

  const members = chosen.map(([name, value]) =>
    filterMembers(
      filters.find((each) => each.name === name),
      name,
      value,
    ),
  );
  const filter = Object.assign({}, ...members, within) as Filter;
  const state = useApi(query, { first: PAGE_SIZE, after: cursors.at(-1), filter, orderBy: order });
  const clear = () => params.set(Object.fromEntries(chosen.map(([name]) => [name, ""])));

  return (
    <div className="panel list" aria-busy={state.fetching}>
      <div className="list-tools">
        {props.searchHint && (
          <SearchInput
            label={`Search ${noun}`}
            placeholder={props.searchHint}
            value={params.get("search")}
            onChange={(search) => params.set({ search })}
          />
        )}
        {filters.map((filter) => (
          <FilterInput
            key={filter.name}
            filter={filter}
            value={params.get(filter.name)}
            onChange={(text) => params.set({ [filter.name]: text })}
          />
        ))}
        {tools}
      </div>
      <Loaded state={state}>
        {({ list }) => {
          const { nodes, totalCount } = list;
          if (totalCount === 0 && chosen.length === 0) return <EmptyMessage {...empty} title={`No ${noun} yet`} />;
          if (totalCount === 0) {
            const action = (
              <Button variant="default" onClick={clear}>
                Clear the search and filters
              </Button>
            );
            return <EmptyMessage icon={SearchX} title={`No ${noun} match`} action={action} />;
          }
          return (
            <>
              <DataTable
                label={capitalise(noun)}
                rows={nodes}
                columns={columns}
                keyOf={(row) => row.id}
                menu={menu ? (row) => <ActionMenu name={menu.nameOf(row)} actions={menu.actions(row)} /> : undefined}
                order={order}
                onOrder={({ field, direction }) => params.set({ sort: field, direction })}
              />
              <Pager list={list} cursors={cursors} onCursors={params.setCursors} />
            </>
          );
        }}
      </Loaded>
    </div>
  );
}
