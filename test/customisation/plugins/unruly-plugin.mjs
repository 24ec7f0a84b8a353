// Does all that a careless plugin might, and logs what it is handed.
import { definePlugin } from "slipway";

const caught = (promise) => promise.then(String, (error) => error.message);

export default definePlugin({
  name: "unruly",
  fieldTypes: [
    { name: "seats", label: "Seats", control: () => ({ kind: "text" }) },
    {
      name: "fragile",
      label: "Fragile",
      control: () => ({ kind: "text" }),
      check(value) {
        if (value === "throw") throw new Error("Broken check.");
        return value === "misfit" ? { value: 5 } : { value };
      },
      render(value) {
        if (value === "unrenderable") throw new Error("Broken render.");
        return { text: `<i>${value}</i>`, url: "javascript:alert(1)" };
      },
    },
  ],
  listeners: {
    "release.published"(event, { logger }) {
      logger.info(`published ${JSON.stringify(event)}`);
      void Promise.reject(new Error("Not awaited."));
      throw new Error("Broken listener.");
    },
    async "release.yanked"({ version }, { store, logger }) {
      await store.set("a%b", { z: "\0", a: [null] });
      await store.set("ab", 1);
      await store.set("gone", 1);
      await store.delete("gone");
      const seen = {
        version,
        value: await store.get("a%b"),
        gone: await caught(store.get("gone")),
        keys: await store.keys(),
        prefixed: await store.keys("a%"),
        large: await caught(store.set("large", "x".repeat(70_000))),
      };
      logger.info(`yanked ${JSON.stringify(seen)}`);
    },
    "download.allowed"(event, { logger }) {
      logger.info(`allowed ${JSON.stringify(event)}`);
      return new Promise(() => undefined);
    },
  },
});
