/** A link that ends in this gets the query of the request, and so a site's key, whatever its parameter is called. */
const PLACEHOLDER = /[?&]\{query\}$/;

export const withoutPlaceholder = (url: string) => url.replace(PLACEHOLDER, "");

/** A fragment is never sent to a server, and would hide the query. */
export function withPlaceholder(url: string): string {
  const bare = withoutPlaceholder(url).replace(/#.*/, "");
  return `${bare}${bare.includes("?") ? "&" : "?"}{query}`;
}

/** Passes the request's query on. The link's own parameters win, and `link` is left out because only this server can read it. */
export function fillPlaceholder(url: string, requestUrl: string): string {
  const bare = url.endsWith("}") ? withoutPlaceholder(url) : url;
  if (bare === url) return url;
  const own = new URL(bare).searchParams;
  const given = [...new URLSearchParams(/\?.*/.exec(requestUrl)?.[0])];
  const query = new URLSearchParams(given.filter(([name]) => name !== "link" && !own.has(name))).toString();
  return query ? url.replace(/\{query\}$/, () => query) : bare;
}
