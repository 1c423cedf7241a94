export { fromState } from "./from-state";
export type { Scope } from "./scope";
export { toState } from "./to-state";
export { withBehavior } from "./with-behavior";
