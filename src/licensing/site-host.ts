const MAX_TEXT_LENGTH = 2048;
const MAX_HOST_LENGTH = 253;

/** A name that the URL parser would leave as it is. It reads a last label that starts with a digit as part of an address. */
const PLAIN_NAME = /^(?:[a-z0-9_-]{1,63}\.)*[a-z][a-z0-9-]{0,62}$/;
const ADDRESS = /^(?:\d+\.\d+\.\d+\.\d+|\[[\da-f:]+\])$/;

function parseHost(text: string): string | null {
  const trimmed = text.trim();
  const isBareIpv6 = /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(trimmed);
  const url = /^https?:\/\//i.test(trimmed) ? trimmed : `http://${isBareIpv6 ? `[${trimmed}]` : trimmed}`;
  if (/^[/\\]|^(?!https?:)[a-z]+:\/\//i.test(trimmed) || !URL.canParse(url)) return null;
  const host = new URL(url).hostname.replace(/\.$/, "");
  return PLAIN_NAME.test(host) || ADDRESS.test(host) ? host : null;
}

/**
 * The one form of a site's host: lower case and ASCII, with no `www.`, port or path. It takes a host or a whole URL, and
 * gives null for anything else. Every feed request may call it, so a host that is plain already is not parsed.
 */
export function readSiteHost(text: string): string | null {
  if (text.length > MAX_TEXT_LENGTH) return null;
  let host = PLAIN_NAME.test(text) ? text : parseHost(text);
  if (host === null || host.length > MAX_HOST_LENGTH) return null;
  while (host.startsWith("www.") && host.includes(".", 4)) host = host.slice(4);
  return host;
}
