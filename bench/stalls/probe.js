// Loaded into the server. Each connection to its socket is told the longest turn of the event loop since the last one.
// A turn is measured in the main thread's own CPU time, so that other work on the machine doesn't count.
import { openSync, readSync } from "node:fs";
import { createServer } from "node:net";
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  const statistics = openSync("/proc/thread-self/schedstat", "r");
  const buffer = Buffer.alloc(100);
  const cpuMs = () => parseInt(buffer.toString("latin1", 0, readSync(statistics, buffer, 0, buffer.length, 0))) / 1e6;
  let [last, longest] = [cpuMs(), 0];
  setInterval(() => {
    const now = cpuMs();
    [last, longest] = [now, Math.max(longest, now - last)];
  }, 1).unref();
  createServer((socket) => {
    socket.end(String(longest));
    longest = 0;
  })
    .listen(process.env.STALL_PROBE_SOCKET)
    .unref();
}
