export { behaviorRef } from "./behavior-ref";
export { bindState } from "./bind-state";
export { fromBinding, toBinding } from "./bindings";
