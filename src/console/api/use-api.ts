import { useEffect, useMemo, useState } from "react";
import { useQuery, type AnyVariables } from "urql";
import { apiEvents, describeFailure, inputErrorsOf, query, type Operation, type UserError } from "./client";

export interface QueryState<Data> {
  /** The latest result. It stays while the query runs again, and if that fails. */
  data: Data | undefined;
  failure: string | undefined;
  fetching: boolean;
}

export interface Connection<Row> {
  nodes: Row[];
  totalCount: number;
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

function onChange(listener: () => void): () => void {
  apiEvents.addEventListener("change", listener);
  return () => apiEvents.removeEventListener("change", listener);
}

/** Runs a query, and runs it again after every write. */
export function useApi<Data, Variables extends AnyVariables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  { pause = false } = {},
): QueryState<Data> & { errors: UserError[] } {
  const [{ data, error, fetching }, readAgain] = useQuery<Data, AnyVariables>({ query: operation, variables, pause });
  useEffect(
    () => (pause ? undefined : onChange(() => readAgain({ requestPolicy: "network-only" }))),
    [pause, readAgain],
  );
  const [latest, setLatest] = useState(data);
  if (data && data !== latest) setLatest(data);
  const errors = useMemo(() => inputErrorsOf(error), [error]);
  return { data: data ?? latest ?? undefined, failure: error && describeFailure(error), errors, fetching };
}

export interface Order<Field> {
  field: Field;
  direction: "ASC" | "DESC";
}

/** The query that is generated for a fragment whose name ends in "Row". */
export type ListQuery<Row, Filter, Field> = Operation<
  { list: Connection<Row> },
  { first: number; after?: string | null; filter?: Filter | null; orderBy?: Order<Field> | null }
>;

/** Reads every page of a short list, for the choices of an input. If that fails, the last rows that were read stay. */
export function useWholeList<Row, Filter, Field extends string>(
  list: ListQuery<Row, Filter, Field>,
  { sort, pageSize = 500, pause }: { sort?: NoInfer<Field>; pageSize?: number; pause?: boolean } = {},
): Row[] {
  const [rows, setRows] = useState<Row[]>([]);
  useEffect(() => {
    if (pause) return;
    async function readFrom(after?: string | null): Promise<Row[]> {
      const orderBy = sort && ({ field: sort, direction: "ASC" } as const);
      const { nodes, pageInfo } = (await query(list, { first: pageSize, after, orderBy })).list;
      return pageInfo.hasNextPage ? [...nodes, ...(await readFrom(pageInfo.endCursor))] : nodes;
    }
    const read = () => void readFrom().then(setRows, () => undefined);
    read();
    return onChange(read);
  }, [list, sort, pageSize, pause]);
  return rows;
}
