import type { Command } from "commander";
import { OperatorError } from "../../../runtime/operator-error.js";
import { printResult, table } from "../../output.js";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import type { CustomerForSupportQuery, CustomerTrafficQuery } from "../generated/graphql.js";
import { graphql } from "../generated/index.js";

const findByEmail = graphql(`
  query CustomerWithEmail($email: String!) {
    customer(email: $email) {
      id
    }
  }
`);

const findByKey = graphql(`
  query CustomerWithKey($key: String!) {
    downloadId(key: $key) {
      customer {
        id
      }
    }
  }
`);

const forSupport = graphql(`
  query CustomerForSupport($id: ID!) {
    customer(id: $id) {
      email
      name
      blocked
      downloadIds(first: 20, orderBy: { field: CREATED_AT, direction: DESC }) {
        totalCount
        nodes {
          id
          key
          label
          primary
          enabled
          replacedAt
          lastUsedAt
          accessLevel {
            alias
          }
        }
      }
      entitlements(first: 20, orderBy: { field: EXPIRES_AT, direction: DESC }) {
        totalCount
        nodes {
          accessLevel {
            alias
          }
          status
          revokedReason
          startsAt
          expiresAt
          maxSites
          source
          externalId
        }
      }
      siteLimits {
        accessLevel {
          alias
        }
        sitesUsed
        maxSites
      }
      sites(first: 20, orderBy: { field: LAST_SEEN_AT, direction: DESC }) {
        totalCount
        nodes {
          id
          name
          place
          joomla
          firstSeenAt
          lastSeenAt
          installations {
            stream
            version
          }
        }
      }
    }
  }
`);

const trafficOf = graphql(`
  query CustomerTraffic($id: ID!) {
    suspectKeys(filter: { customerId: $id }) {
      nodes {
        downloadId {
          id
        }
        newNetworks
        newSites
      }
    }
    downloads(first: 10, filter: { customerId: $id }) {
      totalCount
      nodes {
        at
        outcome
        reason
        filename
        site
        address
      }
    }
  }
`);

type Customer = NonNullable<CustomerForSupportQuery["customer"]>;

const day = (at: string) => at.slice(0, 10);
const inWords = (value: string) => value.toLowerCase().replaceAll("_", "-");

/** A heading and a table of the first rows of a list. */
function section<Row>(
  title: string,
  list: { totalCount: number; nodes: Row[] },
  cells: (row: Row) => string[],
): string {
  const { totalCount, nodes } = list;
  if (totalCount === 0) return `${title}: none`;
  const part = totalCount > nodes.length ? ` (the latest ${nodes.length} of ${totalCount})` : "";
  return `${title}${part}\n${table(nodes.map((row) => ["", ...cells(row)]))}`;
}

function describeCustomer(customer: Customer, { suspectKeys, downloads }: CustomerTrafficQuery): string {
  const { email, name, blocked, siteLimits } = customer;
  const keys = section("Download IDs", customer.downloadIds, (key) => {
    const leak = suspectKeys.nodes.find(({ downloadId }) => downloadId.id === key.id);
    return [
      key.key,
      key.replacedAt ? `replaced ${day(key.replacedAt)}` : key.enabled ? "enabled" : "disabled",
      [key.primary && "primary", key.label, key.accessLevel && `only ${key.accessLevel.alias}`]
        .filter(Boolean)
        .join(", "),
      key.lastUsedAt ? `last used ${day(key.lastUsedAt)}` : "never used",
      leak ? `may have leaked: ${leak.newNetworks} new networks and ${leak.newSites} new sites in a week` : "",
    ];
  });
  const entitlements = section("Entitlements", customer.entitlements, (held) => [
    held.accessLevel.alias,
    inWords(held.status) + (held.revokedReason ? ` (${inWords(held.revokedReason)})` : ""),
    `${held.startsAt ? `from ${day(held.startsAt)} ` : ""}${held.expiresAt ? `until ${day(held.expiresAt)}` : "with no end"}`,
    held.maxSites === 1 ? "1 site" : `${held.maxSites ?? "unlimited"} sites`,
    [held.source, held.externalId].filter(Boolean).join(" "),
  ]);
  const places = siteLimits.flatMap(({ accessLevel, sitesUsed, maxSites }) =>
    maxSites === null ? [] : `, ${sitesUsed} of ${maxSites} for ${accessLevel.alias}`,
  );
  const sites = section(`Sites${places.join("")}`, customer.sites, (site) => [
    site.name,
    { TAKEN: "has a place", STAGING: "staging", OVER_LIMIT: "over the limit", NONE: "no place" }[site.place],
    `seen ${day(site.firstSeenAt)} to ${day(site.lastSeenAt)}`,
    site.joomla ? `Joomla ${site.joomla}` : "",
    site.installations.map(({ stream, version }) => [stream, version].filter(Boolean).join(" ")).join(", "),
  ]);
  const log = section("Downloads, in UTC", downloads, ({ at, outcome, reason, filename, site, address }) => [
    at.slice(0, 16).replace("T", " "),
    outcome === "ALLOWED" ? "allowed" : `refused: ${inWords(reason ?? outcome)}`,
    filename ?? "",
    site ?? "",
    address ?? "",
  ]);
  const heading = `${name ? `${name} <${email}>` : email}${blocked ? "\nBlocked: every paid download is refused." : ""}`;
  return [heading, keys, entitlements, sites, log].join("\n\n");
}

async function show(emailOrKey: string, options: ClientOptions): Promise<void> {
  const client = await connect(options);
  const isEmail = emailOrKey.includes("@");
  const found = isEmail
    ? (await client.request(findByEmail, { email: emailOrKey })).customer
    : (await client.request(findByKey, { key: emailOrKey })).downloadId?.customer;
  // The log is read first, because that stores the latest downloads, and with them each key's last use.
  const traffic = found && (await client.request(trafficOf, { id: found.id }));
  const customer = found && (await client.request(forSupport, { id: found.id })).customer;
  if (!traffic || !customer)
    throw new OperatorError(`No customer has this ${isEmail ? "email address" : "Download ID"}.`);
  printResult(options, { ...customer, ...traffic }, describeCustomer(customer, traffic));
}

export function customerCommands(program: Command): void {
  clientCommand(program.command("customer").description("look up a customer"), "show")
    .description("print a customer's keys, entitlements, sites and last downloads")
    .argument("<email-or-key>", "their email address, or one of their Download IDs")
    .action(show);
}
