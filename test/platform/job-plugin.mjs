// Notes each call in the file `calls` beside it, and does what the file `orders` says.
import { appendFileSync, readFileSync } from "node:fs";

const folder = new URL(import.meta.url).pathname.replace(/[^/]+$/, "");

const listener =
  (event) =>
  async ({ version }) => {
    const orders = readFileSync(`${folder}orders`, "utf8");
    appendFileSync(`${folder}calls`, `${event} ${version} ${orders}\n`);
    if (orders === "hang") await new Promise(() => undefined);
    if (orders === "fail") throw new Error("The receiver is down.");
  };

export default {
  name: "courier",
  listeners: { "release.published": listener("published"), "release.yanked": listener("yanked") },
};
