/** The server writes the console's own address into the page, so that all of it works under any path. */
export const consolePath = new URL(document.baseURI).pathname.replace(/\/$/, "");

/** The URL of one of the server's routes, on the origin that this page came from. */
export function serverUrl(route: string): string {
  return new URL(`../${route}`, document.baseURI).href;
}
