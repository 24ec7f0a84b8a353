import type { TestServer } from "./server.js";

/** How many SQL statements `work` sends. Timed work may start during one try, so the least of three counts. */
export async function statementsOf(server: TestServer, work: () => Promise<unknown>, prepare = async () => {}) {
  const { database, jobRunner } = server;
  const counts = [];
  for (let attempt = 0; attempt < 3; attempt++) {
    await prepare();
    // Whatever is under way ends here, and so can't reach into the next try.
    await jobRunner.runDue();
    // Reading the download log makes the server store the traffic that it has gathered.
    await server.query("{ downloads(first: 1) { nodes { id } } }");
    const before = database.statementCount();
    await work();
    counts.push(database.statementCount() - before);
  }
  return Math.min(...counts);
}
