// Writes schema/schema.graphql from the resolvers.
import { mkdirSync, writeFileSync } from "node:fs";
import { lexicographicSortSchema, printSchema } from "graphql";
import { schema } from "../src/api/graphql/schema.js";

mkdirSync("schema", { recursive: true });
writeFileSync("schema/schema.graphql", `${printSchema(lexicographicSortSchema(schema))}\n`);
