import "@mantine/core/styles.layer.css";
import "@mantine/charts/styles.layer.css";
import "@mantine/notifications/styles.layer.css";
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/parts.css";
import "./styles/lists.css";
import "./styles/forms.css";
import "./styles/screens.css";
import { MantineProvider } from "@mantine/core";
import { Notifications } from "@mantine/notifications";
import { createRoot } from "react-dom/client";
import { createBrowserRouter } from "react-router";
import { RouterProvider } from "react-router/dom";
import { Provider } from "urql";
import { client } from "./api/client";
import { consolePath } from "./api/server-address";
import { ignoreRepeats } from "./shell/repeat-guard";
import { routes } from "./shell/routes";
import { cssVariables, theme } from "./shell/theme";

const nonce = document.querySelector<HTMLMetaElement>("meta[name=style-nonce]")?.nonce ?? "";
// The scroll lock of Mantine's dialogs writes a style sheet too, and looks for its nonce here.
Object.assign(window, { __webpack_nonce__: nonce });

ignoreRepeats();

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      defaultColorScheme="auto"
      getStyleNonce={() => nonce}
    >
      <Provider value={client}>
        <RouterProvider router={createBrowserRouter(routes, { basename: consolePath })} />
      </Provider>
      <section aria-label="Messages">
        <Notifications withinPortal={false} position="bottom-center" zIndex={150} />
      </section>
    </MantineProvider>,
  );
}
