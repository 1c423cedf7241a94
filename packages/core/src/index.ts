import { warnOfOtherCopy } from "./copies";

export { checkType, describeValue, fail } from "./errors";
export type { Cleanup, Dispose, Listenable, Readable, Source, State, StateOptions, ValueOf, Writable } from "./types";

export { selectCase, type Choice } from "./graph/cases";
export { effect } from "./graph/effect";
export { external, type ExternalOptions } from "./graph/external";
export { Cell, computed } from "./graph/cell";
export { isLive, isReadable, isWritable, observe, read, toReadable } from "./graph/sources";
export { state } from "./graph/state";
export { batch, spawnTracked, untrack } from "./graph/tracking";

export { clean } from "./ownership/cleanup";
export { createContext, keepContext, type Context } from "./ownership/context";
export { trackMotion } from "./ownership/motion-tracking";
export { onCleanup, own, ownerToken, root, scope } from "./ownership/scope";

export { runBehavior, type Behavior } from "./engine/behavior";
export { watchScript } from "./engine/calling-script";
export { createEvent, type Emitter } from "./engine/event";
export { onFrame, type FramePhase } from "./engine/frames";
export { attempt, callSafely, type Attempt } from "./engine/guarded-call";
export { isInUse, lend, markInUse, parentOf } from "./engine/in-use";
export { whenDestroyed } from "./engine/instances";
export { readModifier } from "./engine/modifiers";
export { openScope } from "./engine/open-scope";
export { readStyled, saveProperty } from "./engine/properties";
export { takeProperty } from "./engine/property-takers";
export { prefersReducedMotion } from "./engine/reduced-motion";
export { lastingThread } from "./engine/threads";

export { runInOrder } from "./bridges/run-in-order";
export { subscribeLeniently } from "./bridges/subscribe-leniently";

warnOfOtherCopy(script);
