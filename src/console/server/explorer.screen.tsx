import { useComputedColorScheme } from "@mantine/core";
import { Braces } from "lucide-react";
import { Page } from "../parts/page";
import type { Screen } from "../shell/screens";

function ExplorerPage() {
  const theme = useComputedColorScheme("light", { getInitialValueInEffect: false });
  return (
    <Page title="GraphiQL" lead="Run operations with your token. Mutations change real data.">
      <iframe className="panel explorer" title="GraphiQL" src={`explorer.html?theme=${theme}`} />
    </Page>
  );
}

export const screen: Screen = {
  path: "/graphiql",
  menu: { group: "Data", position: 40, label: "GraphiQL", icon: Braces },
  Component: ExplorerPage,
};
