export { animate } from "./animate";
export { presets } from "./presets";
export { spring } from "./spring";
export type { AnimateOptions, Codec, Goals, Spring, SpringOptions, Tuning, Velocity } from "./types";
