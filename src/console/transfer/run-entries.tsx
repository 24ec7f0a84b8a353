import { Title } from "@mantine/core";
import { useState } from "react";
import { inOwnWords } from "../api/own-words";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import { PAGE_SIZE, Pager } from "../lists/pager";
import { DataTable } from "../lists/table";
import { Notice } from "../parts/feedback";
import { NoValue } from "../parts/values";
import { enumLabel } from "../parts/wording";

graphql(`
  fragment Entries on ImportEntryConnection {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      row
      column
      value
      message
      params
      outcome
    }
  }
`);

const queries = {
  Problems: graphql(`
    query ImportProblems($id: ID!, $first: Int, $after: String) {
      importRun(id: $id) {
        list: problems(first: $first, after: $after) {
          ...Entries
        }
      }
    }
  `),
  Warnings: graphql(`
    query ImportWarnings($id: ID!, $first: Int, $after: String) {
      importRun(id: $id) {
        list: warnings(first: $first, after: $after) {
          ...Entries
        }
      }
    }
  `),
  Log: graphql(`
    query ImportLog($id: ID!, $first: Int, $after: String) {
      importRun(id: $id) {
        list: log(first: $first, after: $after) {
          ...Entries
        }
      }
    }
  `),
};

/** A run's problems, warnings or log, as a table. An empty table isn't shown. */
export function RunEntries({ id, title }: { id: string; title: keyof typeof queries }) {
  const [cursors, setCursors] = useState<string[]>([]);
  const { data, failure } = useApi(queries[title], { id, first: PAGE_SIZE, after: cursors.at(-1) });
  if (failure) return <Notice tone="bad">{failure}</Notice>;
  const list = data?.importRun?.list;
  if (!list?.totalCount) return null;
  const isLog = title === "Log";
  return (
    <>
      <Title order={3}>{title}</Title>
      <div className="boxed">
        <DataTable
          label={title}
          rows={list.nodes}
          columns={[
            {
              title: "Row",
              cell: ({ row }) => <span className="name row-number">{row === null ? "The file" : `Row ${row}`}</span>,
            },
            isLog && { title: "Outcome", cell: ({ outcome }) => outcome && enumLabel(outcome) },
            !isLog && { title: "Column", cell: ({ column }) => column ?? <NoValue /> },
            !isLog && {
              title: "Value",
              cell: ({ value }) => (value ? <code className="samples">{value}</code> : <NoValue />),
            },
            { title: isLog ? "Record" : "What to do", cell: inOwnWords },
          ]}
        />
        {list.totalCount > PAGE_SIZE && <Pager cursors={cursors} onCursors={setCursors} list={list} />}
      </div>
    </>
  );
}
