//!optimize 2
import { datatypeCodec } from "./channel-codec";
import type { DatatypeCodec } from "./channel-codec";
import { fromOklab, toOklab } from "./oklab";

/** A keypoint of either kind. */
export interface Keypoint {
	readonly Time: number;
}

/** A NumberSequence or a ColorSequence. */
export interface Sequence {
	readonly Keypoints: ReadonlyArray<Keypoint>;
}

/** What differs between the two kinds of sequence. */
export interface SequenceKind<K extends Keypoint = Keypoint> {
	readonly name: string;
	readonly keypoint: DatatypeCodec<K>;
	/** The keypoint that lies on the line which the engine draws between two others. */
	readonly between: (from: K, to: K, alpha: number) => K;
	readonly retime: (keypoint: K, time: number) => K;
	readonly build: (keypoints: K[]) => Sequence;
}

function mix(from: number, to: number, alpha: number): number {
	return from + (to - from) * alpha;
}

const NUMBERS: SequenceKind<NumberSequenceKeypoint> = {
	name: "NumberSequence",
	keypoint: datatypeCodec(
		"NumberSequenceKeypoint",
		{
			encode: ({ Value, Envelope, Time }) => [Value, Envelope, Time],
			build: (value, envelope, time) =>
				new NumberSequenceKeypoint(math.clamp(time, 0, 1), value, math.max(envelope, 0)),
		},
		3,
	),
	between: (from, to, alpha) =>
		new NumberSequenceKeypoint(
			mix(from.Time, to.Time, alpha),
			mix(from.Value, to.Value, alpha),
			mix(from.Envelope, to.Envelope, alpha),
		),
	retime: ({ Value, Envelope }, time) => new NumberSequenceKeypoint(time, Value, Envelope),
	build: (keypoints) => new NumberSequence(keypoints),
};

const COLORS: SequenceKind<ColorSequenceKeypoint> = {
	name: "ColorSequence",
	keypoint: datatypeCodec(
		"ColorSequenceKeypoint",
		{
			encode: ({ Value, Time }) => [...toOklab(Value), Time],
			build: (lightness, a, b, time) =>
				new ColorSequenceKeypoint(math.clamp(time, 0, 1), fromOklab(lightness, a, b)),
		},
		4,
	),
	between: (from, to, alpha) =>
		new ColorSequenceKeypoint(mix(from.Time, to.Time, alpha), from.Value.Lerp(to.Value, alpha)),
	retime: ({ Value }, time) => new ColorSequenceKeypoint(time, Value),
	build: (keypoints) => new ColorSequence(keypoints),
};

/** The kinds of sequence, by type name. */
export const SEQUENCES = new ReadonlyMap<string, unknown>([
	[NUMBERS.name, NUMBERS],
	[COLORS.name, COLORS],
]) as ReadonlyMap<string, SequenceKind>;
