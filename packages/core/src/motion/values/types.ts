import type { Problem } from "./problems";

interface Checked {
	/** Checks that a value is finite and of this type. */
	readonly check: (value: unknown) => Problem;
}

/** A type whose values are a fixed list of numbers, its channels. Neither direction keeps or shares its argument. */
export interface ChannelType<T = defined> extends Checked {
	readonly channelCount: number;
	readonly encode: (value: T) => number[];
	/** Builds a valid value from channels that may have overshot. Returns nothing if a user's codec has failed. */
	readonly decode: (channels: ReadonlyArray<number>) => T | undefined;
}

/** The numbers of a datatype. */
export type Channels = LuaTuple<[number, number, number, number]>;

/** A Roblox datatype of two to four channels. */
export interface DatatypeType<T = defined> extends ChannelType<T> {
	readonly kind: "datatype";
	readonly name: string;
	/** `encode` without the list. A channel that the type lacks is 0. */
	readonly split: (value: T) => Channels;
	/** `decode` without the list. */
	readonly build: (a: number, b: number, c: number, d: number) => T;
}

/** A keypoint of either kind of sequence. */
export interface Keypoint {
	readonly Time: number;
}

/** A NumberSequence or a ColorSequence. */
export interface Sequence {
	readonly Keypoints: ReadonlyArray<Keypoint>;
}

/** One of the two kinds of sequence. */
export interface SequenceType extends Checked {
	readonly kind: "sequence";
	readonly keypoint: DatatypeType<Keypoint>;
	/**
	 * Inserts keypoints that leave the look unchanged, until there are as many as `model` has. `onInsert` hears of
	 * each: it is at `index`, `alpha` of the way from the one before to the one after.
	 */
	readonly pad: (
		keypoints: Keypoint[],
		model: ReadonlyArray<Keypoint>,
		onInsert?: (index: number, alpha: number) => void,
	) => Keypoint[];
	/** Builds a sequence, after correcting in place the times that have overshot. */
	readonly build: (keypoints: Keypoint[]) => Sequence;
}

/** How the values of a type are checked and taken apart. A group is an array or a record. */
export type ValueType =
	| DatatypeType
	| SequenceType
	| (Checked & { readonly kind: "number" })
	| (Checked & { readonly kind: "CFrame"; readonly position: DatatypeType<Vector3> })
	| (Checked & { readonly kind: "group"; readonly members: ReadonlyMap<defined, ValueType> })
	| (ChannelType & { readonly kind: "custom" });
