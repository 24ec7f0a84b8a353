// Runs after the server is compiled. The engine runs only briefly here, so optimising its code would be a waste.
import { setFlagsFromString } from "node:v8";
import { buildEmptyClusterArchive } from "../dist/platform/db/embedded/empty-cluster.js";

setFlagsFromString("--no-wasm-tier-up");
setFlagsFromString("--no-wasm-dynamic-tiering");
await buildEmptyClusterArchive();
