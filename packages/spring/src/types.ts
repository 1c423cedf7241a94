import type { Dispose, Readable, Source } from "@rbxts/inlay-core";

/** The Roblox datatypes that a spring can move. */
export type Datatype =
	UDim | UDim2 | Vector2 | Vector3 | Color3 | CFrame | Rect | NumberRange | NumberSequence | ColorSequence;

/** `T` if a spring can move it without a codec: a number, a datatype, or an array or record of these. */
export type Animatable<T> = T extends number | Datatype
	? T
	: T extends Callback | Instance
		? never
		: T extends object
			? AnimatableMembers<T>
			: never;

/** An array or record whose members a spring can all move. */
export type AnimatableMembers<T> = { readonly [Key in keyof T]: Animatable<T[Key]> };

/** How fast a `T` changes, per second. It is a `T` itself wherever a `T` can hold any rate. */
export type Velocity<T> = T extends number
	? number
	: T extends UDim | UDim2 | Vector2 | Vector3
		? T
		: T extends CFrame
			? { readonly linear: Vector3; readonly angular: Vector3 }
			: T extends Color3 | Rect | NumberRange
				? ReadonlyArray<number>
				: T extends NumberSequence | ColorSequence
					? ReadonlyArray<ReadonlyArray<number>>
					: { readonly [Key in keyof T]: Velocity<T[Key]> };

/** Teaches a spring a type of your own. Neither function may yield. */
export interface Codec<T> {
	/** Returns the numbers that make up a value, equally many for every value. */
	readonly encode: (value: T) => ReadonlyArray<number>;
	/** Builds a value from such numbers, which may have overshot. */
	readonly decode: (numbers: ReadonlyArray<number>) => T;
}

interface PhysicalTuning {
	/** The undamped angular frequency, in radians a second. Default 10. At 0 the spring is paused. */
	readonly speed?: Source<number>;
	/** The damping ratio: below 1 it overshoots, above 1 it creeps, at 0 it never rests. Default 1. */
	readonly damping?: Source<number>;
	readonly duration?: undefined;
	readonly bounce?: undefined;
}

interface TimedTuning {
	/** About how many seconds a move seems to take: the period of the undamped spring. At 0 it jumps. */
	readonly duration?: Source<number>;
	/** From 0, no overshoot, to 1, swinging for ever. Default 0. */
	readonly bounce?: Source<number>;
	readonly speed?: undefined;
	readonly damping?: undefined;
}

/** How a spring feels: `speed` and `damping`, or `duration` and `bounce`. */
export type Tuning = PhysicalTuning | TimedTuning;

/** The options that `spring` and `animate` share. */
export type MotionOptions = Tuning & {
	/** Moves even for a player who has asked for reduced motion. */
	readonly ignoreReducedMotion?: boolean;
};

/** Options of `spring`. */
export type SpringOptions<T> = MotionOptions & {
	/** Where it starts. By default it starts at rest on its goal. */
	readonly from?: T;
	/** Moves only when `step` is called. */
	readonly manual?: boolean;
};

/** Options of `animate`. */
export type AnimateOptions = MotionOptions & {
	/** Called once when all of this call's properties have arrived, unless one was stopped or retargeted first. */
	readonly onSettle?: () => void;
};

/** The properties of an Instance that `animate` can move. */
export type Goals<T extends Instance> = {
	readonly [Key in WritablePropertyNames<T> as T[Key] extends number | Datatype ? Key : never]?: T[Key];
};

/** A value that moves towards a goal. `V` is the type of its velocity. */
export interface Spring<T, V = Velocity<T>> extends Readable<T> {
	/** The change per second. */
	readonly velocity: Readable<V>;
	/** False from when it is disturbed until it rests on its goal or is destroyed. */
	readonly settled: Readable<boolean>;
	/** Replaces the goal, keeping position and velocity. The Source that it followed before no longer counts. */
	setGoal(goal: Source<T>): void;
	/** Puts it somewhere else, keeping goal and velocity. */
	setPosition(position: T): void;
	/** Replaces the velocity. */
	setVelocity(velocity: V): void;
	/** Adds to the velocity. */
	impulse(velocity: V): void;
	/** Comes to rest on the goal now. Given a goal, it calls `setGoal` first. */
	snap(goal?: Source<T>): void;
	/** Advances by `deltaTime` seconds. Meant for a spring made with `manual: true`. */
	step(deltaTime: number): void;
	/** Calls `callback` on each arrival, after listeners have seen the value, until disposed or the owner ends. */
	onSettle(callback: (value: T) => void): Dispose;
	/** Stops it where it is, for good. Later calls of its methods do nothing. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}
