// What spring and tween share. Core's own index does not import this folder, so a game that has neither never loads it.
export { motionReporter } from "../ownership/motion-tracking";
export { FrameList } from "./engine/frame-list";
export { movableProperty, type MovableProperty } from "./engine/movable-property";
export { prefersReducedMotion } from "../engine/reduced-motion";
export { isLive } from "../graph/sources";
export { withTrackedReadables } from "./graph/inputs";
export { MovingValue, Phase, type Extras } from "./graph/moving-value";
export type { AnimatableMembers, Codec, Datatype, Goals, Moving } from "./types";
export { checkMembers, checksFor, isFinite, mismatch, type OptionTypes, type Problem } from "./values/problems";
export { numberList } from "./values/number-list";
export type { ChannelType, DatatypeType, Keypoint, Sequence, SequenceType, ValueType } from "./values/types";
export { valueTypeOf } from "./values/value-type-of";
