import { sharedState } from "../parts/shared-state";
import { forgetToken, savedToken } from "./saved-token";

const renewal = sharedState<{ done: Promise<void>; finish: () => void }>();

/** Whether the server has refused the token, and no other has been given since. */
export const useIsTokenRefused = () => renewal.useValue() !== undefined;

function awaitNewToken(): Promise<void> {
  const waiting = renewal.get();
  if (waiting) return waiting.done;
  let finish = () => {};
  const done = new Promise<void>((resolve) => (finish = resolve));
  renewal.set({ done, finish });
  return done;
}

/** A late answer may refuse a token that has been replaced meanwhile, which is of no consequence. */
export function noteRefusedToken(token: string): void {
  if (token !== savedToken()) return;
  forgetToken();
  void awaitNewToken();
}

export function noteSignIn(): void {
  renewal.get()?.finish();
  renewal.set(undefined);
}

/** Waits for a sign-in where there is no token. Requests without one would only get this address throttled. */
export async function workingToken(): Promise<string> {
  for (;;) {
    const token = savedToken();
    if (token) return token;
    await awaitNewToken();
  }
}

export const TOKEN_REFUSED = "Your token had stopped working, so this wasn't done. Try again.";

export async function fetchWithToken(url: RequestInfo | URL, init: RequestInit = {}): Promise<Response> {
  const token = await workingToken();
  const headers = new Headers(init.headers);
  headers.set("authorization", `Bearer ${token}`);
  const response = await fetch(url, { ...init, headers });
  if (response.status === 401) noteRefusedToken(token);
  return response;
}
