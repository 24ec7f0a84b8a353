import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { findProgram, skipWithout } from "./requirements.js";

const program = findProgram("openssl");

export const skipOpenssl = skipWithout(program);

/** Writes a self-signed certificate for the name localhost, and answers with the paths of its two files. */
export function writeCertificate(folder: string, extensions: string[] = []) {
  const [certificate, key] = ["server.crt", "server.key"].map((name) => join(folder, name));
  const request = "req -x509 -nodes -days 1 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=localhost";
  const added = extensions.flatMap((extension) => ["-addext", extension]);
  execFileSync(program ?? "openssl", [...request.split(" "), ...added, "-out", certificate, "-keyout", key], {
    stdio: "ignore",
  });
  return { certificate, key };
}
