import { Button } from "@mantine/core";
import { Compass } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link, useParams } from "react-router";
import type { Operation } from "../api/client";
import { useApi } from "../api/use-api";
import { EmptyMessage, Loaded } from "./feedback";
import { Page } from "./page";

export function MessagePage({ title, ...empty }: ComponentProps<typeof EmptyMessage> & { title: string }) {
  return (
    <Page title={title}>
      <div className="panel">
        <EmptyMessage {...empty} />
      </div>
    </Page>
  );
}

export function NotFound() {
  const home = (
    <Button component={Link} to="/" variant="default">
      Go to the start
    </Button>
  );
  return (
    <MessagePage
      icon={Compass}
      title="Not found"
      text="Nothing has this address. It may have been deleted."
      action={home}
    />
  );
}

interface Props<Data extends { record: unknown }> {
  /** The query must give its result the alias `record`. */
  query: Operation<Data, { id: string }>;
  children: (record: NonNullable<Data["record"]>, data: Data) => ReactNode;
}

/** Reads the record whose id is in the address. */
export function RecordFromUrl<Data extends { record: unknown }>({ query, children }: Props<Data>) {
  const { id = "" } = useParams();
  return (
    <Loaded state={useApi(query, { id })} keepOnFailure>
      {(data) => (data.record ? children(data.record, data) : <NotFound />)}
    </Loaded>
  );
}
