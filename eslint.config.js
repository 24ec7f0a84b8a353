import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import importX from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import ts from "typescript-eslint";

// A part may import only the parts after it.
const layers = [
  "cli",
  "console",
  "app.ts",
  "api/graphql",
  "api/http",
  "ars",
  "integrations",
  "transfer",
  "operations",
  "publishing",
  "delivery/pages",
  "delivery/downloads",
  "delivery/sites",
  "delivery/feeds",
  "delivery/read-model",
  "delivery/offers",
  "catalogue",
  "licensing",
  "customisation/plugins",
  "customisation/fields",
  "platform/auth",
  "platform/records",
  "platform/jobs",
  "platform/storage",
  "platform/db",
  // Pure knowledge, from which even the tables take their lists of types and maturities.
  "joomla",
  "config.ts",
  "runtime",
];

const upwardImports = layers.slice(1).map((layer, index) => ({
  target: `./src/${layer}`,
  from: layers.slice(0, index + 1).map((higher) => `./src/${higher}`),
  message: "Imports point down the list of layers in eslint.config.js.",
}));

const consoleImports = {
  target: "./src/console",
  from: layers.slice(layers.indexOf("console") + 1).map((lower) => `./src/${lower}`),
  message: "The console is a client of the public API.",
};

// The rest of the product knows ARS only where it is wired in.
const arsImports = {
  target: [
    "./src/api/graphql/!(ars.ts|kit)",
    "./src/api/graphql/kit/!(services.ts)",
    "./src/api/http/!(ars)",
    "./src/api/http/pages/**",
    "./src/cli/server/**",
  ],
  from: "./src/ars",
  message: "Only ARS's own doors and commands may import its code.",
};

// Besides these few light modules, the commands that talk to a server load none of it.
const clientImports = {
  target: "./src/cli/client",
  from: "./src",
  except: [
    ...["cli/client", "cli/generated", "cli/output.ts", "cli/github-actions.ts", "config.ts", "joomla", "runtime"],
    ...["ars/dump", "ars/ars-rows.ts", "ars/extract.ts", "ars/listed.ts", "ars/report.ts"],
    ...["catalogue/shell-pattern.ts", "platform/auth/admin-token-path.ts"],
    ...["platform/storage/digests.ts", "platform/storage/storage-error.ts"],
  ].map((path) => `./${path}`),
  message: "A client command only talks to a server. One that opens the database belongs in cli/server.",
};

export default ts.config(
  { ignores: ["dist", "data", ".cache", "**/generated"] },
  js.configs.recommended,
  { files: ["**/*.{ts,tsx}"], extends: [ts.configs.strict] },
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": [
        "error",
        { zones: [...upwardImports, consoleImports, arsImports, clientImports] },
      ],
      "no-restricted-properties": [
        "error",
        { object: "process", property: "env", message: "Only config.ts reads the environment." },
      ],
    },
  },
  {
    files: ["src/console/**/*.{ts,tsx}"],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
    // A form takes its type from its first values, and this rule can't see that an assertion there widens it.
    rules: { "@typescript-eslint/no-unnecessary-type-assertion": "off" },
  },
  { files: ["src/config.ts"], rules: { "no-restricted-properties": "off" } },
  {
    files: ["src/{cli,api}/**/*.ts", "src/ars/{api,urls}/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ group: ["drizzle-orm*", "postgres"], message: "Doors hold no SQL. Call a service." }] },
      ],
    },
  },
);
