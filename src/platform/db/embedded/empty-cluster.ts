// Making a PostgreSQL cluster takes a gigabyte of memory. So the build makes an empty one, and a first start unpacks it.
// It has no tables, so every server still makes its own secrets.
import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { PGlite } from "@electric-sql/pglite";
import { packagePath } from "../../../runtime/package-path.js";

// It is an archive because npm leaves out empty folders, which PostgreSQL needs.
const ARCHIVE = packagePath("dist/empty-cluster.tar.gz");

async function initialize(folder: string): Promise<void> {
  await (await PGlite.create(folder)).close();
}

/** Writes an empty cluster to `folder`. Where the build has left no archive, it makes one the costly way. */
export async function writeEmptyCluster(folder: string): Promise<void> {
  if (!existsSync(ARCHIVE)) return initialize(folder);
  const entries = (await import("tar-stream")).extract();
  await mkdir(folder, { mode: 0o700 });
  async function unpack() {
    for await (const entry of entries) {
      const path = join(folder, entry.header.name);
      if (entry.header.type === "directory") await mkdir(path).then(() => entry.resume());
      else await pipeline(entry, createWriteStream(path));
    }
  }
  await Promise.all([pipeline(createReadStream(ARCHIVE), createGunzip(), entries), unpack()]);
}

export async function buildEmptyClusterArchive(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "slipway-cluster-"));
  try {
    await initialize(folder);
    const entries = (await import("tar-stream")).pack();
    for (const name of (await readdir(folder, { recursive: true })).sort()) {
      const path = join(folder, name);
      const header = { name: name.replaceAll("\\", "/") };
      if ((await stat(path)).isDirectory()) entries.entry({ ...header, type: "directory" });
      else entries.entry(header, await readFile(path));
    }
    entries.finalize();
    await pipeline(entries, createGzip(), createWriteStream(`${ARCHIVE}.partial`));
    await rename(`${ARCHIVE}.partial`, ARCHIVE);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
