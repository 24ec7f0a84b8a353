// Questions to a server, whose answers an upgrade must not change. Each is kept as the key of its answer.
import { createHash } from "node:crypto";
import { getNamedType, isLeafType, isNonNullType, isObjectType } from "graphql";
import { schema } from "../../src/api/graphql/schema.js";
import { signIn, visitorOf } from "../delivery/pages/shop.js";
import { clientOf } from "../support/client.js";

const needsNothing = ({ args }) => !args.some(({ type }) => isNonNullType(type));

/** Every plain field, and the id of each record that it refers to. */
function selectionOf(type, depth = 0) {
  const selections = Object.values(type.getFields())
    .filter(needsNothing)
    .flatMap(({ name, type }) => {
      const named = getNamedType(type);
      if (isLeafType(named)) return name;
      if (!isObjectType(named) || named.getFields().nodes) return [];
      if (named.getFields().id) return `${name} { id }`;
      return depth < 2 ? `${name} ${selectionOf(named, depth + 1)}` : [];
    });
  return `{ ${selections.join(" ") || "__typename"} }`;
}

/** A query for each list of records that the API has. Jobs are left out, since every start runs some. */
function recordQueries() {
  const { settings, ...fields } = schema.getQueryType().getFields();
  const lists = Object.values(fields)
    .filter((field) => needsNothing(field) && field.name !== "jobs")
    .flatMap(({ name, type }) => {
      const nodes = getNamedType(type).getFields?.().nodes;
      return nodes ? `{ ${name}(first: 100) { nodes ${selectionOf(getNamedType(nodes.type))} } }` : [];
    });
  return [...lists, `{ settings ${selectionOf(getNamedType(settings.type))} }`];
}

/** All that there is to ask of this server: each stream in each format, each file with each key, and each page. */
export async function questionsFor(server, { tokens, feeds, downloads }) {
  const { updateStreams, items, downloadIds, releases, categories, customers } = await server.query(`{
    updateStreams(first: 100) { nodes { alias } }
    items(first: 100) { nodes { downloadUrl } }
    downloadIds(first: 100) { nodes { key } }
    releases(first: 100) { nodes { version category { alias } } }
    categories(first: 100) { nodes { alias } }
    customers(first: 100) { nodes { email blocked } }
  }`);
  const endings = [".xml", ".ini", ".json", "/changelog.xml"];
  const files = items.nodes.map(({ downloadUrl }) => new URL(downloadUrl).pathname);
  const keys = ["", ...downloadIds.nodes.map(({ key }) => `?dlid=${key}`)];
  return {
    feeds: [
      "/updates.xml",
      ...feeds,
      ...updateStreams.nodes.flatMap(({ alias }) => endings.map((ending) => `/streams/${alias}${ending}`)),
    ],
    downloads: [...downloads, ...files.flatMap((file) => keys.map((key) => file + key))],
    tokens,
    pages: [
      "/",
      "/account",
      "/releases/none",
      ...categories.nodes.map(({ alias }) => `/releases/${alias}`),
      ...releases.nodes.map(({ category, version }) => `/releases/${category.alias}/${version}`),
      ...files,
    ],
    accounts: customers.nodes.filter(({ email, blocked }) => email && !blocked).map(({ email }) => email),
    records: recordQueries(),
  };
}

const askers = {
  async feeds(server, path) {
    const response = await server.request(path);
    return response.ok ? response.text() : response.status;
  },
  /** The refusal, or else where it leads. A stored file is given by its checksum. */
  async downloads(server, path) {
    const { status, headers } = await server.request(path);
    if (status !== 302) return headers.get("slipway-refusal") ?? status;
    const location = headers.get("location");
    if (!location.startsWith(server.url)) return location;
    const bytes = Buffer.from(await (await server.request(location)).arrayBuffer());
    return createHash("sha256").update(bytes).digest("hex");
  },
  async tokens(server, token) {
    return clientOf(server.url, token).query("{ viewer { roles } }");
  },
  async pages(server, path) {
    const { status, words } = await visitorOf(server).open(path);
    return `${status} ${words}`;
  },
  accounts: async (server, email) => (await (await signIn(server, email)).open("/account")).words,
  async records(server, query) {
    const data = await server.query(query);
    // The recording's backup is made after its answers, and so pushes one entry off a full page.
    return data.auditEntries?.nodes.filter(({ action }) => action !== "backup.create").slice(0, 99) ?? data;
  },
};

/** The answers by question, with no trace of the port that this server happens to have. */
export async function ask(server, topic: keyof typeof askers, questions: string[]) {
  const answers = {};
  for (const question of questions) answers[question] = await askers[topic](server, question);
  return JSON.parse(JSON.stringify(answers).replaceAll(new URL(server.url).host, "slipway.test"));
}
