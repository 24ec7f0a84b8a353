import ipaddr from "ipaddr.js";

/** The first address of the network of this size. Text that is no address, as a proxy may send, gives "unknown". */
export function networkOf(address: string, prefixLengths: { ipv4: number; ipv6: number }): string {
  if (!ipaddr.isValid(address)) return "unknown";
  const parsed = ipaddr.process(address);
  const family = parsed.kind() === "ipv4" ? ipaddr.IPv4 : ipaddr.IPv6;
  return family.networkAddressFromCIDR(`${parsed.toString()}/${prefixLengths[parsed.kind()]}`).toString();
}

/** Keeps the network part of an address, and drops the part that names one machine. */
export function truncateAddress(address: string): string {
  return networkOf(address, { ipv4: 24, ipv6: 48 });
}
