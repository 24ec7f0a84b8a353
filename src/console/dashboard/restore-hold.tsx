import { Button } from "@mantine/core";
import { mutate } from "../api/client";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import { confirm } from "../parts/dialogs";
import { Notice } from "../parts/feedback";
import { DateTime } from "../parts/values";

const query = graphql(`
  query RestoreHold {
    restoreHold {
      backupCreatedAt
    }
  }
`);

const lift = graphql(`
  mutation LiftRestoreHold {
    payload: restoreHoldLift {
      userErrors {
        ...Error
      }
    }
  }
`);

const askToGoLive = () =>
  confirm({
    title: "Is this the live server?",
    text: "It will call your webhooks and plugins, mail your customers, and remove the files that it doesn't use from storage. Stop the server that it replaces first. This can't be undone.",
    verb: "Go live",
    run: () => mutate(lift, {}),
    done: "This server is live.",
  });

export function RestoreHold() {
  const hold = useApi(query, {}).data?.restoreHold;
  if (!hold) return null;
  return (
    <Notice tone="warn" title="Webhooks, mail, plugins' events and the removal of files are on hold">
      This server was restored from the backup of <DateTime at={hold.backupCreatedAt} withTime />. If it is only a copy,
      leave it so.{" "}
      <Button variant="default" size="compact-sm" onClick={askToGoLive}>
        This is the live server
      </Button>
    </Notice>
  );
}
