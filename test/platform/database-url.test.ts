import { expect, it } from "vitest";
import { readDatabaseUrl } from "../../src/platform/db/database-url.js";

const read = (query: string, env = {}) =>
  readDatabaseUrl(`postgres://me@db.example.com/shop?${query}`, { HOME: "/nowhere", ...env });
const sent = (query: string) => Object.fromEntries(new URL(read(query).url).searchParams);

it("uses TLS when the server offers it, unless the URL or PGSSLMODE says otherwise", () => {
  expect(read("").ssl).toBe("prefer");
  expect(read("sslmode=disable").ssl).toBe(false);
  expect(read("", { PGSSLMODE: "disable" }).ssl).toBe(false);
  for (const mode of ["require", "no-verify"])
    expect(read(`sslmode=${mode}`).ssl).toMatchObject({ rejectUnauthorized: false });
  for (const query of ["sslmode=verify-full", "sslmode=verify-ca", "ssl=true", "sslrootcert=system"])
    expect(read(query).ssl, query).toEqual({});
  expect(readDatabaseUrl("postgres:///shop?host=/run/postgresql&sslmode=require", {}).ssl).toBe(false);
});

it("keeps other clients' parameters from the server, and passes on the rest", () => {
  const others = "keepalives=1&keepalives_idle=5&gssencmode=disable&target_session_attrs=any&pgbouncer=true&schema=a";
  expect(sent(`${others}&application_name=shop&password=a+b%20c&target_session_attrs=any`)).toEqual({
    application_name: "shop",
    password: "a+b c",
  });
  expect(sent("target_session_attrs=read-write")).toEqual({ target_session_attrs: "read-write" });
});

it("finds the search path in each of its spellings, and doesn't send it", () => {
  for (const query of [
    "search_path=a,b",
    "currentSchema=a,b",
    "options=-c%20search_path%3Da,b",
    "options=--search_path%3Da,b",
  ])
    expect([read(query).searchPath, sent(query)], query).toEqual(["a,b", {}]);
  expect(sent("options=endpoint%3Dep-1%20-csearch_path%3Da")).toEqual({ options: "endpoint=ep-1" });
});

it("refuses what it can't honour", () => {
  expect(() => read("sslmode=always")).toThrow("sslmode can't be always");
  expect(() => read("gssencmode=require")).toThrow("GSSAPI");
  expect(() => read("service=shop")).toThrow("pg_service.conf");
  expect(() => read("connect_timeout=soon")).toThrow("whole number of seconds");
});
