import { expect, it } from "vitest";
import { useServer } from "../support/server.js";

const server = useServer();

it("takes a release from the API to a feed, and lets only the buyer download it", async () => {
  const run = async (operation: string) => Object.values(await server.query(operation))[0];

  expect(
    await run(
      `mutation { accessLevelCreate(input: { alias: "pro", title: "Professional" }) { userErrors { code field message } } }`,
    ),
  ).toEqual({ userErrors: [] });
  const { category } = await run(
    `mutation { categoryCreate(input: { title: "Example", alias: "example" }) { category { id } } }`,
  );
  const { updateStream } =
    await run(`mutation { updateStreamCreate(input: { categoryId: "${category.id}", name: "Example Pro", alias: "example-pro", type: PLUGIN,
    element: "example", folder: "system", pattern: "plg_example-*-pro.zip" }) { updateStream { id xmlUrl iniUrl downloadUrl manifestSnippet } } }`);
  const { release } = await run(
    `mutation { releaseCreate(input: { categoryId: "${category.id}", version: "1.2.3", notes: "<p>Fixes</p>" }) { release { id maturity status } } }`,
  );
  expect(release).toMatchObject({ maturity: "STABLE", status: "DRAFT" });
  const item =
    await run(`mutation { itemCreate(input: { releaseId: "${release.id}", url: "https://cdn.example.com/plg_example-1.2.3-pro.zip",
    environments: ["joomla/5", "php/8.1"], accessLevel: "pro" }) { item { id } warnings { code message } } }`);
  expect(item.warnings).toMatchObject([{ code: "UNGUARDED_LINK" }]);
  expect(await server.text(updateStream.xmlUrl)).not.toContain("1.2.3");

  expect(await run(`mutation { releasePublish(id: "${release.id}") { release { status } } }`)).toEqual({
    release: { status: "PUBLISHED" },
  });
  expect(await server.text(updateStream.xmlUrl)).toContain("<version>1.2.3</version>");
  expect(await server.text(updateStream.iniUrl)).toContain('version="1.2.3"');
  expect(updateStream.manifestSnippet).toContain(updateStream.xmlUrl);

  const { customer } = await run(
    `mutation { customerCreate(input: { email: "buyer@example.com" }) { customer { id primaryDownloadId { id key } } } }`,
  );
  const download = () => server.request(`${updateStream.downloadUrl}?dlid=${customer.primaryDownloadId.key}`);
  expect((await download()).headers.get("slipway-refusal")).toBe("not-entitled");
  await run(
    `mutation { entitlementCreate(input: { customerId: "${customer.id}", accessLevel: "pro", expiresAt: "2130-01-01T00:00:00Z" }) { entitlement { id } } }`,
  );
  const allowed = await download();
  expect([allowed.status, allowed.headers.get("location")]).toEqual([
    302,
    "https://cdn.example.com/plg_example-1.2.3-pro.zip",
  ]);

  await expect
    .poll(() =>
      run(
        `query { category(alias: "example") { releases(first: 20) { totalCount nodes { version items { filename downloadCount } } } } }`,
      ),
    )
    .toEqual({
      releases: {
        totalCount: 1,
        nodes: [{ version: "1.2.3", items: [{ filename: "plg_example-1.2.3-pro.zip", downloadCount: 1 }] }],
      },
    });
  expect(
    await run(
      `query { updateCheck(input: { stream: "example-pro", joomla: "5.2.1", php: "8.2.0", installed: "1.0.0" }) { offered { version } skipped { version reason } } }`,
    ),
  ).toEqual({
    offered: { version: "1.2.3" },
    skipped: [],
  });
});
