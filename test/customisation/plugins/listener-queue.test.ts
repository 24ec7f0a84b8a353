import { pino } from "pino";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { LISTENER_TIME_MS, ListenerQueue, MAX_WAITING } from "../../../src/customisation/plugins/listener-queue.js";

const hang = () => new Promise(() => undefined);
let queue, messages;

beforeEach(() => {
  vi.useFakeTimers();
  messages = [];
  queue = new ListenerQueue(pino({}, { write: (line) => messages.push(JSON.parse(line).msg) }));
});
afterEach(() => void vi.useRealTimers());

it("aborts a listener whose time is up, and goes on with the next event", async () => {
  const [first, second] = [vi.fn(hang), vi.fn()];
  queue.add("download.allowed", first);
  queue.add("download.allowed", second);
  await vi.advanceTimersByTimeAsync(LISTENER_TIME_MS - 1);
  expect(second).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(10);
  expect(first.mock.calls[0][0].aborted).toBe(true);
  expect(second).toHaveBeenCalledOnce();
  expect(messages).toEqual(["The listener for download.allowed failed."]);
});

it("drops what it has no room for, says so once, and doesn't keep the server from stopping", async () => {
  for (let count = 0; count < MAX_WAITING + 50; count++) queue.add("download.allowed", hang);
  expect(messages).toEqual([`Dropped a download.allowed event: ${MAX_WAITING} are waiting.`]);
  const stopped = queue.stop();
  await vi.advanceTimersByTimeAsync(2000);
  await stopped;
  expect(messages).toContain(`Dropped ${MAX_WAITING - 1} waiting events, because the server is stopping.`);
});
