// Prints a category's highest published version and its files: npx tsx latest-release.ts CATEGORY
// The types in generated/ come from the schema and this query. See codegen.yml, and run `npm run generate`.
import { graphql } from "./generated/index.js";
import type { TypedDocumentString } from "./generated/graphql.js";

async function request<Data, Variables>(query: TypedDocumentString<Data, Variables>, variables: NoInfer<Variables>) {
  const response = await fetch(`${process.env.SLIPWAY_URL}/graphql`, {
    method: "POST",
    headers: { authorization: `Bearer ${process.env.SLIPWAY_TOKEN}`, "content-type": "application/json" },
    body: JSON.stringify({ query: query.toString(), variables }),
  });
  const { data, errors } = (await response.json()) as { data: Data; errors?: { message: string }[] };
  if (errors) throw new Error(errors.map(({ message }) => message).join("\n"));
  return data;
}

const latestRelease = graphql(`
  query LatestRelease($alias: String!) {
    category(alias: $alias) {
      releases(first: 1, filter: { status: PUBLISHED }) {
        nodes {
          version
          items {
            downloadUrl
          }
        }
      }
    }
  }
`);

const { category } = await request(latestRelease, { alias: process.argv[2] ?? "example" });
const release = category?.releases.nodes[0];
console.log(release ? [release.version, ...release.items.map((item) => item.downloadUrl)].join("\n") : "No release.");
