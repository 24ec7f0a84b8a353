import { describe, expect, it, onTestFinished } from "vitest";
import { trade } from "../integrations/ci/ci-world.js";
import { FREE, newExtension } from "../publishing/vendor.js";
import { expectAccessible, expectNoSidewaysScroll, phone, skipBrowser } from "../support/browser.js";
import { claimsOf, startIssuer } from "../support/ci-issuer.js";
import { choose, descriptionOf, press, PUBLIC_URL, see, useConsole } from "./console.js";

describe.skipIf(skipBrowser)("publishing from CI, in the console", () => {
  const { server, open } = useConsole({ SLIPWAY_ALLOWED_PRIVATE_HOSTS: "127.0.0.1" });

  it("shows a job for the public URL on an empty server", async () => {
    const page = await open("/", phone);
    await see(page, `SLIPWAY_URL: ${PUBLIC_URL}`);
    await page.getByLabel("Show the job for").selectOption("GitLab CI");
    await see(page, `aud: ${PUBLIC_URL}`);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });

  it("leads from a category to a trusted publisher, its job, and the run on the release", async () => {
    const issuer = await startIssuer();
    onTestFinished(issuer.close);
    const x = newExtension(server);
    const { id } = await server.create("category", { title: "Gallery", alias: x.name });
    const page = await open(`/categories/${id}/ci`);
    await see(page, `--category ${x.name}`);
    await press(page, "New trusted publisher");
    await page.getByLabel("CI service").selectOption("GitLab CI");
    await page.getByLabel("Issuer").fill(issuer.url);
    await page.locator("[data-path=repository]").fill("gallery");
    await page.getByLabel("Environment").fill("production");
    await press(page, "Create");
    await expect.poll(() => descriptionOf(page, /^Repository( \*)?$/)).toContain("such as acme/gallery");
    await page.locator("[data-path=repository]").fill("acme/gallery");
    await press(page, "Create");
    await see(page, "for .gitlab-ci.yml");
    await see(page, "environment: production");
    await expectAccessible(page);

    const idToken = await issuer.sign({
      ...claimsOf.GITLAB("acme/gallery"),
      aud: PUBLIC_URL,
      environment: "production",
    });
    const build = x.build("1.2.3", { server: `${PUBLIC_URL}/streams/${x.name}.xml` });
    await x.publish(build, FREE, (await trade(server, idToken)).client);
    await page.reload();
    await see(page, /^Pinned$/);
    await choose(page, "Edit", /^Actions for acme/);
    await page.getByLabel("Repository id").fill("");
    await press(page, "Save");
    await see(page, "On next use");

    await page.getByRole("navigation", { name: "Parts of this page" }).getByRole("link", { name: "Releases" }).click();
    await page.getByRole("link", { name: "1.2.3" }).click();
    expect(await page.getByRole("link", { name: "5001" }).getAttribute("href")).toBe(
      `${issuer.url}/acme/gallery/-/pipelines/5001`,
    );
  });
});
