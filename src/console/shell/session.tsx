import { useState } from "react";
import { refetchAll } from "../api/client";
import { savedToken } from "../api/saved-token";
import { noteSignIn, useIsTokenRefused } from "../api/token-refusal";
import { useApi } from "../api/use-api";
import { ViewerContext, viewerQuery } from "../api/viewer";
import { Loaded } from "../parts/feedback";
import { Frame } from "./frame";
import { SignIn, SignInAgain } from "./sign-in";

function resume() {
  noteSignIn();
  refetchAll();
}

/** When the token stops working, the page stays as it is behind the question, so that no typing is lost. */
function SignedIn() {
  const state = useApi(viewerQuery, {});
  const isRefused = useIsTokenRefused();
  if (isRefused && !state.data) return <SignIn wasRefused onSignedIn={resume} />;
  return (
    <Loaded state={state} keepOnFailure>
      {({ viewer }) => (
        <ViewerContext value={viewer}>
          <Frame />
          {isRefused && <SignInAgain onSignedIn={resume} />}
        </ViewerContext>
      )}
    </Loaded>
  );
}

/** Asks for a token at any address, so that a link still leads to its page after signing in. */
export function Session() {
  const [hasSignedIn, setHasSignedIn] = useState(savedToken() !== null);
  return hasSignedIn ? <SignedIn /> : <SignIn onSignedIn={() => setHasSignedIn(true)} />;
}
