import { createTheme, type CSSVariablesResolver, type MantineThemeComponents } from "@mantine/core";

const overlay = {
  defaultProps: {
    closeButtonProps: { "aria-label": "Close" },
    returnFocus: false,
    overlayProps: { backgroundOpacity: 0.45 },
  },
};

// A dialog's header is a <header>, which a screen reader would count as a second banner of the page.
const overlayHeader = { defaultProps: { role: "none" } };

const components: MantineThemeComponents = {
  // With the help below, inputs that stand side by side stay level.
  InputWrapper: { defaultProps: { inputWrapperOrder: ["label", "input", "error", "description"] } },
  Anchor: { defaultProps: { underline: "always" } },
  Menu: { defaultProps: { shadow: "md" } },

  Modal: overlay,
  Drawer: overlay,
  ModalHeader: overlayHeader,
  DrawerHeader: overlayHeader,
};

export const theme = createTheme({
  primaryColor: "harbour",
  primaryShade: 7,
  colors: {
    harbour: [
      "#ecfbfe",
      "#d2f3fa",
      "#a5e6f3",
      "#6fd4ea",
      "#45c1dd",
      "#1ba6c6",
      "#1089a8",
      "#0e7490",
      "#115e75",
      "#134c5f",
    ],
    danger: [
      "#fef2f2",
      "#fee2e2",
      "#fecaca",
      "#fca5a5",
      "#f87171",
      "#ef4444",
      "#dc2626",
      "#c62020",
      "#a51b1b",
      "#7f1d1d",
    ],
    gray: [
      "#f6f8fa",
      "#eef2f5",
      "#e2e8ee",
      "#d6dee6",
      "#bfcad5",
      "#94a3b3",
      "#5a6979",
      "#435161",
      "#2b3745",
      "#17212d",
    ],
    dark: [
      "#dde5ec",
      "#b9c5d1",
      "#98a7b6",
      "#66778a",
      "#344252",
      "#273341",
      "#1c2733",
      "#151e28",
      "#0e151d",
      "#090e14",
    ],
  },
  black: "#17212d",
  fontFamily: "Inter, system-ui, sans-serif",
  fontFamilyMonospace: "ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace",
  defaultRadius: "md",
  cursorType: "pointer",
  respectReducedMotion: true,
  headings: {
    fontWeight: "650",
    sizes: { h1: { fontSize: "1.5rem", lineHeight: "1.3" }, h2: { fontSize: "1rem" }, h3: { fontSize: "0.875rem" } },
  },
  components,
});

/** Mantine's own colours for these fall short of WCAG's contrast. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: { "--mantine-color-error": "var(--bad)", "--mantine-color-placeholder": "#687787" },
  dark: { "--mantine-color-error": "var(--bad)", "--mantine-color-placeholder": "#8696a7" },
});
