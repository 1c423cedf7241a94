export { fromBinding } from "./bindings";
export { useBehaviorRef } from "./use-behavior-ref";
export { useOwned } from "./use-owned";
export { useReadable } from "./use-readable";
export { useValue } from "./use-value";
export { useValueBinding } from "./use-value-binding";
