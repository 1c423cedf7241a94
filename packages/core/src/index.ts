import { warnOfOtherCopy } from "./copies";

export { runBehavior, type Behavior } from "./behavior";
export { clean } from "./cleanup";
export { effect } from "./effect";
export { checkType, describeValue, fail } from "./errors";
export { external, type ExternalOptions } from "./external";
export { onFrame, type FramePhase } from "./frames";
export { callSafely } from "./graph/workers";
export { whenDestroyed } from "./instances";
export { Cell, computed } from "./readable";
export { onCleanup, own, ownerToken, root, scope } from "./scope";
export { isReadable, isWritable, observe, read, toReadable } from "./sources";
export { state } from "./state";
export { batch, spawnTracked, untrack } from "./tracking";
export type { Cleanup, Dispose, Listenable, Readable, Source, State, StateOptions, Writable } from "./types";

warnOfOtherCopy(script);
