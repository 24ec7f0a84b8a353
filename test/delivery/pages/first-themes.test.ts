// A theme that uses only what the manual of 0.1.0 named: no message, and no hidden field but `csrf`.
import { expect, it } from "vitest";
import { useServer } from "../../support/server.js";
import { addCustomer, addRelease, signIn, themeOf, visitorOf } from "./shop.js";

const page = (content: string) => `{% layout "layout" %}{% block content %}${content}{% endblock %}`;
const form = (action: string) => `<form method="post" action="${action}"><input name="csrf" value="{{ csrf }}"></form>`;

const server = useServer(async () => ({
  SLIPWAY_THEME_DIR: await themeOf({
    "layout.liquid":
      "<title>{% block title %}{% endblock %}</title>{% block head %}{% endblock %}<main>{{ customer.email }} {% block content %}{% endblock %}</main>",
    "release.liquid": page(
      "{{ release.releasedAt | date }} {% if lock %}Locked{% else %}{% for item in release.items %}{{ item.title }} {{ item.bytes | file_size }}{% endfor %}{% endif %} {{ release.notes | raw }}",
    ),
    "refusal.liquid": page("{{ refusal.code }}: {{ refusal.message }} {{ accessUrl }}"),
    "account/new-download-id.liquid": page(form("{{ site.accountUrl }}/download-ids/new")),
    "account/download-id.liquid": page(
      `{{ done }} {{ form.label.value }} {{ downloadId.url }} ${form("{{ downloadId.url }}")}`,
    ),
  }),
}));

it("still gets its variables and filters, and its forms still work, once each", async () => {
  await server.act("settingsUpdate", { input: { renewalUrl: "https://shop.example.com/" } });
  await server.create("accessLevel", { alias: "pro", title: "Professional" });
  await addRelease(server, (await server.create("category", { title: "Forms" })).id, {
    version: "1.0.0",
    releasedAt: "2024-03-04T00:00:00Z",
    notes: "<p>Notes</p>",
    items: [
      { filename: "free.zip", size: 1500 },
      { filename: "pro.zip", accessLevel: "pro" },
    ],
  });
  const stranger = visitorOf(server);
  expect((await stranger.open("/releases/forms/1.0.0")).words.trim()).toBe("4 March 2024 free.zip 1.5 kB Notes");
  expect((await stranger.open("/download/forms/1.0.0/pro.zip")).words.trim()).toBe(
    "missing-key: This download needs a Download ID. https://shop.example.com/",
  );

  const { open, post } = await signIn(server, (await addCustomer(server, "buyer@example.com")).email);
  await open("/account/download-ids/new");
  const create = async () => (await post("/account/download-ids/new", { label: "Shop" })).location;
  const [first, second] = [await create(), await create()];
  const [path] = first.split("?");
  expect([second, (await open(first)).words.trim()]).toEqual([first, `buyer@example.com added Shop ${path}`]);
  expect((await open((await post(path, { label: "Live" })).location)).words).toContain("saved Live");
  expect(server.logLines.join()).not.toContain("SLIPWAY_THEME_DIR");
});
