#!/usr/bin/env node
import { createProgram } from "./full-program.js";
import { run } from "./run.js";

await run(createProgram());
