// These are pure functions of text: nothing here looks up a name or opens a connection.
import { expect, it } from "vitest";
import { readConfig } from "../../src/config.js";
import { isPublicAddress, mayConnect, privateHostProblem } from "../../src/runtime/private-hosts.js";

const allowing = (entries: string) => readConfig({}, { SLIPWAY_ALLOWED_PRIVATE_HOSTS: entries }).allowedPrivateHosts;

it.each([
  ...["127.0.0.1", "127.255.0.9", "0.0.0.0", "10.1.2.3", "172.31.255.255", "192.168.0.1", "169.254.1.1", "100.64.0.1"],
  ...["198.18.0.1", "224.0.0.1", "255.255.255.255", "::", "::1", "fe80::1%eth0", "fd00::1", "ff02::1", "::7f00:1"],
  ...["::ffff:127.0.0.1", "::ffff:a00:1", "64:ff9b::a00:1", "2002:7f00:1::", "2001::1", "example.com", ""],
])("doesn't take %j for a public address", (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

it.each(["11.0.0.1", "172.32.0.1", "100.128.0.1", "2a00:1::1", "::ffff:11.0.0.1", "64:ff9b::b00:1"])(
  "takes %s for a public address",
  (address) => expect(isPublicAddress(address)).toBe(true),
);

it.each([
  ["CRM.internal", "https://crm.internal./hook", "10.0.0.5", true],
  ["crm.internal", "https://crm.internal.example.com/", "10.0.0.5", false],
  ["crm.internal:443", "https://crm.internal/", "10.0.0.5", true],
  ["crm.internal:80", "http://crm.internal:5432/", "10.0.0.5", false],
  ["10.0.0.5", "http://crm.internal/", "::ffff:10.0.0.5", true],
  ["10.0.0.5", "http://crm.internal/", "10.0.0.6", false],
  ["10.0.0.0/24, fd00::/8", "http://crm.internal/", "10.0.0.6", true],
  ["10.0.0.0/24, fd00::/8", "http://crm.internal/", "10.0.1.6", false],
  ["0:0::1", "http://localhost/", "::1", true],
  ["[::1]:8080", "http://[::1]:8081/", "::1", false],
])("with %s allowed, %s at %s: %s", (entries, url, address, expected) => {
  expect(mayConnect(new URL(url), address, allowing(entries))).toBe(expected);
});

it.each(["2130706433", "0x7f.1", "127.1", "[::ffff:7f00:1]", "LOCALHOST."])("knows %s for loopback", (host) => {
  expect(privateHostProblem(`http://${host}/`, [])).toContain("SLIPWAY_ALLOWED_PRIVATE_HOSTS");
  expect(privateHostProblem(`http://${host}/`, allowing("127.0.0.1"))).toBeUndefined();
});

it.each(["*", "http://crm.internal", "10.0.0.0/33", "crm.internal:99999"])("refuses the setting %s", (entry) => {
  expect(() => allowing(entry)).toThrow("SLIPWAY_ALLOWED_PRIVATE_HOSTS must be");
});
