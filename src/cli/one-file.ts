#!/usr/bin/env node
// The entry of slipway.mjs, which scripts/build-client.js bundles and the server hands out.
import { addClientCommands, emptyProgram, type PackageFacts } from "./program.js";
import { run } from "./run.js";

/** The bundler writes it in, since the file has no package.json beside it. */
declare const PACKAGE_FACTS: PackageFacts;

const program = emptyProgram(PACKAGE_FACTS);
addClientCommands(program);
program.addHelpText("after", "This is the one-file client. serve, restore and token recover need the whole package.");
await run(program);
