import type { Readable, Source } from "@rbxts/inlay-core";
import type { Goals, Moving } from "@rbxts/inlay-core/out/motion";

type Style = Enum.EasingStyle | Enum.EasingStyle["Name"];

/**
 * How a move is spread over its time: one of the engine's styles (Out, unless a direction is given), the four numbers
 * of a cubic Bézier as in CSS, or a function from the share of the time to the share of the way.
 */
export type Easing =
	| Style
	| { readonly style: Style; readonly direction?: Enum.EasingDirection | Enum.EasingDirection["Name"] }
	| readonly [x1: number, y1: number, x2: number, y2: number]
	| ((time: number) => number);

/** The timing of a move. A Source is read when the move starts. */
export interface TimingOptions {
	/** The seconds that one way takes. Default 0.3. */
	readonly duration?: Source<number>;
	/** Default Quad, Out. */
	readonly easing?: Easing | Readable<Easing>;
	/** The seconds to wait before it plays, and before each repeat. Default 0. */
	readonly delay?: Source<number>;
	/** How many times it plays again. -1 is for ever. Default 0. */
	readonly repeats?: Source<number>;
	/** Whether each play goes back to where it started. Default false. */
	readonly reverses?: Source<boolean>;
}

/** Options of `tween`. */
export interface TweenOptions<T> extends TimingOptions {
	/** Where it starts. By default it starts at rest on its goal. */
	readonly from?: T;
	/** Moves even for a player who has asked for reduced motion. */
	readonly ignoreReducedMotion?: boolean;
}

/** A value that moves to its goal in a fixed time. */
export type Tween<T> = Moving<T>;

/** The value at one progress, and the easing of the stretch that leads to it, which is linear by default. */
export type Stop<T> = readonly [progress: number, value: T, easing?: Easing];

/** Options of `keyframes`. */
export interface KeyframesOptions {
	/** Whether the value stays put before the first stop and after the last, instead of going on. Default true. */
	readonly clamp?: boolean;
}

/** When a step starts. By default, once all the steps before it have ended. */
export interface Placement {
	/** Starts when the step before it starts. */
	readonly together?: boolean;
	/** Starts this many seconds before the steps before it have ended. */
	readonly overlap?: number;
}

/** The properties that a step can move: those that all of its targets have. */
type StepValues<T> = [Extract<T, Instance>] extends [never] ? never : Goals<Extract<T, Instance>>;

/** A step that moves properties. */
export interface ChangeStep<T> extends Placement, TimingOptions {
	/** An Instance, or a list of them. */
	readonly target: T | ReadonlyArray<T>;
	/** Where the properties end. One that is only in `from` ends at the value it has when the timeline is made. */
	readonly to?: StepValues<T>;
	/** Where they start. By default, wherever they are when the step starts. */
	readonly from?: StepValues<T>;
	/** The seconds from one target's start to the next one's. Default 0. */
	readonly stagger?: number;
}

/** A step that lets this many seconds pass. */
export interface WaitStep extends Placement {
	readonly wait: number;
}

/** A step that calls a function when `play` gets there. The timeline does not wait for it. */
export interface CallStep extends Placement {
	readonly call: () => void;
}

/** One step of a timeline. `T` is the class of its target. */
export type Step<T = Instance> = ChangeStep<T> | WaitStep | CallStep;

/** Options of `timeline`. */
export interface TimelineOptions {
	/** How many times `play` starts over at the end. -1 is for ever, and the default is 0. */
	readonly repeats?: number;
	/** Moves even for a player who has asked for reduced motion. */
	readonly ignoreReducedMotion?: boolean;
}

/** Steps laid out in time. It starts paused at 0. */
export interface Timeline {
	/** The seconds from its start to its end. */
	readonly duration: number;
	/** From 0 at its start to 1 at its end. */
	readonly progress: Readable<number>;
	/** Whether it is playing, either way. */
	readonly playing: Readable<boolean>;
	/**
	 * Plays forwards from where it is, or from the start if it is at the end. Resolves with true at the end, or with
	 * false if it is paused, reversed or destroyed first.
	 */
	play(): Promise<boolean>;
	/** Plays backwards from where it is, without its callbacks. Resolves as `play` does, with true at the start. */
	reverse(): Promise<boolean>;
	/** Stops it where it is, until `play` or `reverse`. */
	pause(): void;
	/** Jumps to a time, without the callbacks in between. If it was playing, it plays on from there. */
	seek(seconds: number): void;
	/** Stops it for good, and leaves the properties where they are. Later calls of its methods do nothing. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}
