import { afterAll, expect, it } from "vitest";
import { TaskTimeout, WorkerPool } from "../../src/runtime/worker-pool.js";

const pool = new WorkerPool();
afterAll(() => pool.stop());
const tasks = (seconds: number) => pool.tasksOf<Record<string, (input) => unknown>>("../test/runtime/tasks", seconds);

it("ends a task at its time limit, and goes on with the next", async () => {
  await expect(tasks(0.2)("spin", null)).rejects.toThrow(TaskTimeout);
  expect(await tasks(60)("double", 21)).toBe(42);
});

it("passes on what a task throws", async () => {
  await expect(tasks(60)("fail", "No good.")).rejects.toThrow("No good.");
});
