schema: schema/schema.graphql
ignoreNoDocuments: true
emitLegacyCommonJSImports: false
config:
  useTypeImports: true
  enumsAsTypes: true
  skipTypename: true
  strictScalars: true
  scalars:
    Date: string
    DateTime: string
    URL: string
    SafeInt: number
    JSON: unknown
    JSONObject: Record<string, unknown>
generates:
  src/cli/client/generated/:
    documents: ["src/cli/**/*.ts", "!src/cli/client/generated/**"]
    preset: client
    presetConfig: { fragmentMasking: false }
    config: { documentMode: string }
  examples/typed-client/generated/:
    documents: ["examples/typed-client/*.ts"]
    preset: client
    presetConfig: { fragmentMasking: false }
    config: { documentMode: string }
  src/console/generated/:
    documents: ["src/console/**/*.{ts,tsx}", "!src/console/generated/**"]
    preset: client
    presetConfig: { fragmentMasking: false }
    documentTransforms: [./scripts/console-operations.js]
