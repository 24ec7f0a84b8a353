// Which addresses the server may call. A URL that an admin was talked into must not reach the server's own network.
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");
/** Where a network with only IPv6 finds the IPv4 internet. */
const NAT64 = ipaddr.parseCIDR("64:ff9b::/96");

/** False for loopback, private, link-local and every other special range, and for text that is no address. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  if (parsed.kind() === "ipv4") return parsed.range() === "unicast";
  if (parsed.match(NAT64)) return isPublicAddress(parsed.toByteArray().slice(12).join("."));
  return parsed.range() === "unicast" && parsed.match(GLOBAL_IPV6);
}

/** One entry of SLIPWAY_ALLOWED_PRIVATE_HOSTS. */
export type AllowedHost = { range: string } | { host: string; port?: number };

const bare = (hostname: string) => hostname.replace(/^\[|\]$|\.$/g, "");

/** Reads a name or an address, with or without a port, or a range. Undefined for anything else. */
export function parseAllowedHost(entry: string): AllowedHost | undefined {
  if (entry.includes("/"))
    return isIP(entry.split("/")[0] ?? "") && ipaddr.isValidCIDR(entry) ? { range: entry } : undefined;
  const [, host, port] = /^([\w.-]+|\[.+\])(?::(\d+))?$/.exec(isIP(entry) === 6 ? `[${entry}]` : entry) ?? [];
  if (!host || !URL.canParse(`http://${host}:${port ?? ""}`)) return undefined;
  return { host: bare(new URL(`http://${host}`).hostname), port: port ? Number(port) : undefined };
}

function isInRange(address: string, range: string): boolean {
  const [parsed, network] = [ipaddr.process(address), ipaddr.parseCIDR(range)];
  return parsed.kind() === network[0].kind() && parsed.match(network);
}

/** Whether the server may connect to this address, which is the URL's host or one that the host resolves to. */
export function mayConnect(url: URL, address: string, allowed: readonly AllowedHost[]): boolean {
  if (isPublicAddress(address)) return true;
  if (!ipaddr.isValid(address)) return false;
  const names = [bare(url.hostname), ipaddr.process(address).toString()];
  const port = Number(url.port || (url.protocol === "https:" ? 443 : 80));
  return allowed.some((entry) =>
    "range" in entry ? isInRange(address, entry.range) : names.includes(entry.host) && (entry.port ?? port) === port,
  );
}

export const privateHostCure = (url: URL) =>
  `is on loopback or a private network. To call it, add ${url.hostname} to SLIPWAY_ALLOWED_PRIVATE_HOSTS`;

/** What is wrong with a URL, as far as that shows without a look-up. Any other name is checked when it is called. */
export function privateHostProblem(text: string, allowed: readonly AllowedHost[]): string | undefined {
  const url = new URL(text);
  const host = bare(url.hostname);
  const addresses = isIP(host) ? [host] : host === "localhost" ? ["127.0.0.1", "::1"] : [];
  const isRefused = addresses.length > 0 && !addresses.some((address) => mayConnect(url, address, allowed));
  return isRefused ? privateHostCure(url) : undefined;
}
