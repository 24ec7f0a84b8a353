import { Button } from "@mantine/core";
import { Download } from "lucide-react";
import { saveFile } from "../api/files";
import { graphql } from "../generated";
import type { JoomlaPluginOfShopFragment } from "../generated/graphql";
import { CopyField } from "../parts/copy";

graphql(`
  fragment JoomlaPluginOfShop on JoomlaShopPlugin {
    filename
    base64
    menuLink
  }
`);

export function JoomlaPlugin({ plugin }: { plugin: JoomlaPluginOfShopFragment }) {
  function download() {
    const bytes = Uint8Array.from(atob(plugin.base64), (character) => character.charCodeAt(0));
    saveFile(new Blob([bytes], { type: "application/zip" }), plugin.filename);
  }
  return (
    <>
      <div>
        <Button leftSection={<Download size={16} />} onClick={download}>
          Download the plugin
        </Button>
      </div>
      <CopyField label="Menu link" help="It takes a signed-in user to their account here." text={plugin.menuLink} />
    </>
  );
}
