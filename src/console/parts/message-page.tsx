import { Button } from "@mantine/core";
import { Compass } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link, useParams } from "react-router";
import type { Operation } from "../api/client";
import { useApi } from "../api/use-api";
import { Blank, Loaded } from "./feedback";
import { Page } from "./page";

export function DeadEnd({ title, ...blank }: ComponentProps<typeof Blank> & { title: string }) {
  return (
    <Page title={title}>
      <div className="panel">
        <Blank {...blank} />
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
    <DeadEnd
      icon={Compass}
      title="Not found"
      text="Nothing has this address. It may have been deleted."
      action={home}
    />
  );
}

interface Props<Data extends { record: unknown }> {
  /** It names what it finds `record`. */
  query: Operation<Data, { id: string }>;
  children: (record: NonNullable<Data["record"]>, data: Data) => ReactNode;
}

/** Reads the record whose id is in the address. */
export function RecordAtAddress<Data extends { record: unknown }>({ query, children }: Props<Data>) {
  const { id = "" } = useParams();
  return (
    <Loaded reading={useApi(query, { id })} quietly>
      {(data) => (data.record ? children(data.record, data) : <NotFound />)}
    </Loaded>
  );
}
