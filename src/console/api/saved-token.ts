const KEY = "slipway.token";

export function savedToken(): string | null {
  return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
}

export function forgetToken(): void {
  sessionStorage.removeItem(KEY);
  localStorage.removeItem(KEY);
}

/** Unless it is to be remembered, the token goes when the tab closes. */
export function saveToken(token: string, { remember }: { remember: boolean }): void {
  forgetToken();
  (remember ? localStorage : sessionStorage).setItem(KEY, token);
}

/** Also clears GraphiQL's tabs, whose results may hold keys, and reloads to clear what the page has in memory. */
export function signOut(): void {
  forgetToken();
  for (const key of Object.keys(sessionStorage)) if (key.startsWith("graphiql")) sessionStorage.removeItem(key);
  location.assign(document.baseURI);
}
