export { byLayout, type LayoutCases } from "./by-layout";
export { inputLayout, layoutOverride } from "./input-layout";
export { keyHint, type Control, type KeyHint } from "./key-hint";
export type { Layout } from "./layout";
export { layoutChanged } from "./layout-changed";
export { setLayoutThresholds, type LayoutThresholds } from "./thresholds";
export { whileLayout } from "./while-layout";
