import { useEffect, useState } from "react";
import { apiEvents } from "../api/client";
import { forgetToken, savedToken } from "../api/saved-token";
import { useApi } from "../api/use-api";
import { ViewerContext, viewerQuery } from "../api/viewer";
import { Loaded } from "../parts/feedback";
import { Frame } from "./frame";
import { SignIn } from "./sign-in";

function SignedIn({ onRefused }: { onRefused: () => void }) {
  const state = useApi(viewerQuery, {});
  useEffect(() => {
    apiEvents.addEventListener("unauthenticated", onRefused);
    return () => apiEvents.removeEventListener("unauthenticated", onRefused);
  }, [onRefused]);
  return (
    <Loaded state={state} keepOnFailure>
      {({ viewer }) => (
        <ViewerContext value={viewer}>
          <Frame />
        </ViewerContext>
      )}
    </Loaded>
  );
}

/** Asks for a token at any address, so that a link still leads to its page after signing in. */
export function Session() {
  const [state, setState] = useState<"in" | "out" | "refused">(savedToken() ? "in" : "out");
  function onRefused() {
    forgetToken();
    setState("refused");
  }
  if (state === "in") return <SignedIn onRefused={onRefused} />;
  return <SignIn wasRefused={state === "refused"} onSignedIn={() => setState("in")} />;
}
