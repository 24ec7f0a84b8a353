// What the plugin for the vendor's site sends. test/real-joomla has the plugin itself send them.
import { createHmac } from "node:crypto";

export const [BASIC, PRO] = [10, 11];

export function sign(body: string, secret: string, now: number) {
  const time = Math.floor(now / 1000);
  return {
    "slipway-signature": `t=${time},v1=${createHmac("sha256", secret).update(`${time}.${body}`).digest("hex")}`,
  };
}

export const user = (id: number, email: string, groups: number[], more = {}) => ({
  id,
  email,
  name: "A Buyer",
  blocked: false,
  groups: [1, 2, ...groups],
  ...more,
});

export const changed = (at: number, ...users: object[]) => ({ type: "users.changed", at, users });
export const deleted = (at: number, id: number) => changed(at, { id, groups: [] });
export const page = (at: number, ...users: object[]) => ({ type: "users.listed", at, users });
export const roster = (at: number, ids: number[]) => ({ type: "roster", at, ids, count: ids.length });

/** One run of the scheduled task. */
export function list(at: number, ...users: { id: number }[]) {
  const ids = users.map(({ id }) => id);
  return [page(at + 1, ...users), roster(at, ids)];
}
