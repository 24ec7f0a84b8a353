import { describe, expect, it } from "vitest";
import { expectAccessible, skipBrowser } from "../support/browser.js";
import { press, see, useConsole } from "./console.js";

describe.skipIf(skipBrowser)("the languages in the settings", () => {
  const { server, open } = useConsole();

  it("are turned on, and one is made the fallback, while the console stays in English", async () => {
    const page = await open("/settings", { locale: "de-DE" });
    for (const name of ["German", "Dutch"]) await page.getByRole("checkbox", { name }).check();
    await page.getByLabel("Fallback language").selectOption("nl");
    await expectAccessible(page);
    await press(page, "Save");
    await see(page, "Settings saved.");
    expect((await server.query("{ settings { languages } }")).settings.languages).toEqual(["nl", "en", "de"]);
  });
});
