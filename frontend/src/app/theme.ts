import { type CSSVariablesResolver, createTheme } from "@mantine/core";

/** For charts and drawings. Style sheets have the same colours as `--bw-NAME`. */
export const colours = {
  ink: "#17232f",
  muted: "#566474",
  line: "#dce2e9",
  canvas: "#f3f5f8",
  navy: "#12293f",
  accent: "#1a5f9e",
  tint: "#e9f2fb",
  selected: "#c2500a",
  good: "#1b6e45",
  warn: "#8a5a00",
  bad: "#b3261e",
};

export const FONT = '"Inter Variable", system-ui, sans-serif';

const small = { defaultProps: { size: "xs" } };
const dialog = {
  overlayProps: { color: colours.navy, backgroundOpacity: 0.45 },
  closeButtonProps: { "aria-label": "Close" },
  transitionProps: { duration: 0 },
};

export const theme = createTheme({
  fontFamily: FONT,
  fontSizes: { xs: "0.75rem", sm: "0.8125rem", md: "0.875rem", lg: "1rem", xl: "1.125rem" },
  spacing: { xs: "0.5rem", sm: "0.75rem", md: "1rem", lg: "1.25rem", xl: "2rem" },
  headings: {
    fontWeight: "600",
    sizes: {
      h1: { fontSize: "1.125rem", lineHeight: "1.35" },
      h2: { fontSize: "0.875rem", lineHeight: "1.4" },
      h3: { fontSize: "0.8125rem", lineHeight: "1.4" },
    },
  },
  black: colours.ink,
  defaultRadius: "sm",
  cursorType: "pointer",
  respectReducedMotion: true,
  primaryColor: "sea",
  // From this shade on, every colour below carries white text at a contrast of 4.5 or more.
  primaryShade: 7,
  // biome-ignore format: one ramp a line
  colors: {
    sea: ["#f1f7fd", colours.tint, "#c3dcf3", "#8fc0ea", "#5ea1db", "#3a86c8", "#2471b5", colours.accent, "#154e82", "#113e68"],
    green: ["#f0f9f4", "#e0f3e8", "#b9e3cb", "#88cda7", "#57b483", "#339964", "#238152", colours.good, "#165a39", "#11472d"],
    yellow: ["#fffaeb", "#fdf1cf", "#fae2a0", "#f5cd66", "#ebb434", "#d09714", "#a97506", colours.warn, "#734a00", "#5c3b00"],
    red: ["#fef4f3", "#fde6e4", "#f9c6c2", "#f29b95", "#e86f67", "#db4940", "#c9332a", colours.bad, "#951e18", "#781813"],
  },
  components: {
    Anchor: { defaultProps: { inherit: true } },
    Autocomplete: small,
    Badge: {
      defaultProps: {
        variant: "light",
        radius: "sm",
        tt: "none",
        fw: 550,
        px: 6,
        lts: 0,
        miw: "max-content",
      },
    },
    Button: small,
    Checkbox: small,
    Drawer: { defaultProps: dialog },
    InputWrapper: { styles: { label: { fontWeight: 500 }, description: { fontSize: 11 } } },
    Menu: {
      defaultProps: {
        shadow: "md",
        withInitialFocusPlaceholder: false,
        transitionProps: { duration: 0 },
      },
    },
    Modal: { defaultProps: dialog, styles: { title: { fontWeight: 600, fontSize: "1rem" } } },
    NativeSelect: small,
    Notification: {
      defaultProps: { closeButtonProps: { "aria-label": "Dismiss" } },
      styles: { description: { color: colours.muted } },
    },
    NumberInput: { defaultProps: { size: "xs", hideControls: true } },
    Radio: small,
    SegmentedControl: small,
    Select: small,
    Switch: {
      defaultProps: { size: "xs", withThumbIndicator: false },
      styles: { label: { paddingInlineStart: 6 } },
    },
    Table: { defaultProps: { verticalSpacing: 6, horizontalSpacing: "sm", fz: "sm" } },
    Text: { defaultProps: { size: "sm" } },
    Textarea: small,
    TextInput: small,
    Tooltip: {
      defaultProps: { fz: "xs", multiline: true, maw: 320, events: { hover: true, focus: true } },
    },
  },
});

export const cssVariables: CSSVariablesResolver = () => ({
  variables: Object.fromEntries(
    Object.entries(colours).map(([name, colour]) => [`--bw-${name}`, colour]),
  ),
  light: {
    "--mantine-color-dimmed": colours.muted,
    "--mantine-color-placeholder": "#6b7785",
    "--mantine-color-gray-light": "#e5e9ef",
    "--mantine-color-sea-light": "#dbeaf8",
    "--mantine-color-error": colours.bad,
  },
  dark: {},
});
