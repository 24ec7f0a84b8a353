// What Joomla does with the manifests that Slipway refuses. The feeds come from a plain web server, since Slipway offers none of them.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { buildPackage } from "../support/packages.js";
import { installInJoomla } from "./support/site.js";

/** A plugin on the site, and a host that offers another version of it and sends no file name with the download. */
async function offering({
  installed = "1.0.0",
  offered = "1.1.0",
  feed = "stream",
  type = "extension",
  extraXml = "",
}) {
  const answers: Record<string, string | Buffer> = {};
  const keys: string[] = [];
  const host = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    keys.push(...searchParams.getAll("dlid"));
    response.end(answers[pathname]);
  }).listen(0, "127.0.0.1");
  await once(host, "listening");
  onTestFinished(() => void host.close());
  const origin = `http://127.0.0.1:${(host.address() as AddressInfo).port}`;

  const servers = `<updateservers><server ${type && `type="${type}"`} name="x">${origin}/${feed}.xml</server></updateservers>`;
  const build = (version: string) =>
    buildPackage({ type: "plugin", name: "sliprefused", version, extraXml: servers + extraXml });
  const { bytes } = await build(offered);
  answers["/x.zip"] = bytes;
  answers["/stream.xml"] = `<updates><update><name>x</name><type>plugin</type><element>sliprefused</element>
    <folder>system</folder><client>site</client><version>${offered}</version><targetplatform name="joomla" version="5"/>
    <downloads><downloadurl type="full" format="zip">${origin}/x.zip</downloadurl></downloads>
    <sha256>${createHash("sha256").update(bytes).digest("hex")}</sha256></update></updates>`;
  answers["/collection.xml"] = `<extensionset><extension name="x" type="plugin" element="sliprefused" folder="system"
    client="site" version="${offered}" targetplatformversion="5" detailsurl="${origin}/stream.xml"/></extensionset>`;
  return { site: await installInJoomla(await build(installed)), keys };
}

it.each([
  ["stream", "extension", ["1.1.0"]],
  ["stream", "collection", []],
  ["stream", "", []],
  ["collection", "collection", ["1.1.0"]],
  ["collection", "extension", []],
])("asks a %s as a server of the type %j, and is offered %j", async (feed, type, offered) => {
  const { site } = await offering({ feed, type });
  expect((await site.findUpdates()).offered).toEqual(offered);
});

it.each([
  ["1.0.0", "v2.0.0", false],
  ["2.0.0-preview1", "2.0.0", false],
  ["2.0.0-beta1", "2.0.0", true],
  ["2.0.0", "2.0.0-hotfix1", false],
  ["2.0.0", "2.0.0-patch1", true],
  ["2.0.0-rc1", "2.0.0-final", false],
  ["2.0.0-alpha1", "2.0.0-Beta1", false],
])("has %s, and is offered %s: %s", async (installed, offered, isOffered) => {
  const { site } = await offering({ installed, offered });
  expect((await site.findUpdates("dev")).offered).toEqual(isOffered ? [offered] : []);
});

it.each([
  ["&amp;dummy=my.zip", "secret", true],
  ["", "secret", false],
  ["&amp;dummy=my.tgz", "secret", false],
  [".zip", "secret.zip", true],
])("with the key suffix %j, sends the key %s, and unpacks a zip: %s", async (suffix, sent, unpacks) => {
  const { site, keys } = await offering({ extraXml: `<dlid prefix="dlid=" suffix="${suffix}"/>` });
  await site.enterDownloadId("secret");
  await site.findUpdates();
  expect([(await site.update()).updated, keys]).toEqual([unpacks, [sent]]);
});
