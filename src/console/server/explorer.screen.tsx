import { useComputedColorScheme } from "@mantine/core";
import { Page } from "../parts/page";

export function ExplorerPage() {
  const theme = useComputedColorScheme("light", { getInitialValueInEffect: false });
  return (
    <Page title="GraphiQL" lead="Run operations with your token. Mutations change real data.">
      <iframe className="panel explorer" title="GraphiQL" src={`explorer.html?theme=${theme}`} />
    </Page>
  );
}
