// Runs after the compiler, and bundles the command twice:
// - dist/cli/slipway.mjs is the one-file client that the server hands out;
// - dist/cli/main.js replaces the compiler's, because Node.js takes longer to find a few hundred modules than to run them.
import assert from "node:assert/strict";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { build } from "esbuild";

const MAX_BYTES = 3 * 1024 * 1024;
const SERVER_ONLY = /package-path|node_modules\/(drizzle-orm|postgres|fastify|graphql|piscina|@electric-sql)\//;

const withoutZodLocales = {
  name: "without-zod-locales",
  setup({ onLoad }) {
    const contents = 'export { default as en } from "./en.js";';
    onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({ contents }));
  },
};

/** undici's own entry also loads its WebSocket, its cache, its proxies and its mocks. */
const undiciRequestsOnly = {
  name: "undici-requests-only",
  setup({ onLoad }) {
    const contents = `
      require("./lib/dispatcher/dispatcher").prototype.request = require("./lib/api/api-request");
      exports.Agent = require("./lib/dispatcher/agent");
      exports.Pool = require("./lib/dispatcher/pool");`;
    onLoad({ filter: /node_modules[\\/]undici[\\/]index\.js$/ }, () => ({ contents }));
  },
};

/** What a server command loads late stays the compiler's output. Both sides must throw the same `OperatorError`. */
const serverOutside = {
  name: "server-outside",
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
      const isServer = kind === "dynamic-import" && resolveDir.startsWith(resolve("src/cli/server"));
      if (!isServer && !path.endsWith("/operator-error.js")) return undefined;
      return { path: `./${relative("src/cli", resolve(resolveDir, path)).replaceAll("\\", "/")}`, external: true };
    });
  },
};

const bundle = (options, ...plugins) =>
  build({
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    minify: true,
    // Node.js prints the whole line of an uncaught error.
    lineLimit: 500,
    metafile: true,
    legalComments: "none",
    // Libraries in CommonJS load Node's own modules with this.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
    plugins: [withoutZodLocales, undiciRequestsOnly, ...plugins],
    ...options,
  });

/** The notices that the libraries' licences ask to be passed on, as one comment. */
function notices(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const texts = [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8").trim() : ""}`;
  });
  const comment = texts.join("\n\n-----\n\n").replaceAll("*/", "* /");
  // One wide character would make Node.js keep the whole file in two bytes a character.
  return `/*\nThis file includes these libraries.\n\n${comment.replace(/[^\n -~©]/g, " ")}\n*/\n`;
}

const { version, description } = JSON.parse(readFileSync("package.json", "utf8"));
const { outputFiles, metafile } = await bundle({
  entryPoints: ["src/cli/one-file.ts"],
  write: false,
  define: { PACKAGE_FACTS: JSON.stringify({ version, description }) },
});
const inputs = Object.keys(metafile.inputs);
const client = outputFiles[0].text + notices(inputs);
assert.deepEqual(
  inputs.filter((path) => SERVER_ONLY.test(path)).slice(0, 3),
  [],
  "A client command may load no library of the server's, and read no file of the package.",
);
assert.ok(Buffer.byteLength(client) < MAX_BYTES, "The one-file client must stay under 3 MiB.");
writeFileSync("dist/cli/slipway.mjs", client, { mode: 0o755 });

await bundle({ entryPoints: ["src/cli/main.ts"], outfile: "dist/cli/main.js" }, serverOutside);
chmodSync("dist/cli/main.js", 0o755);
