export { behaviorAction } from "./behavior-action";
export { fromSource } from "./from-source";
export { toSource } from "./to-source";
