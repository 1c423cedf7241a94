//!optimize 2
import { datatype } from "./datatypes";
import { fromOklab, toOklab } from "./oklab";
import { mismatch } from "./problems";
import type { DatatypeType, Keypoint, Sequence, SequenceType } from "./types";

/** What differs between the two kinds of sequence. */
interface SequenceKind<K extends Keypoint = Keypoint> {
	readonly keypoint: DatatypeType<K>;
	/** The keypoint that lies on the line which the engine draws between two others. */
	readonly between: (from: K, to: K, alpha: number) => K;
	readonly withTime: (keypoint: K, time: number) => K;
	readonly build: (keypoints: K[]) => Sequence;
}

function mix(from: number, to: number, alpha: number): number {
	return from + (to - from) * alpha;
}

/** Where `keypoints` most lacks one that `model` has: before `index`, `alpha` of the way from the one before. */
function widestGap(keypoints: Keypoint[], model: ReadonlyArray<Keypoint>): { index: number; alpha: number } {
	const gap = { index: 1, alpha: 0 };
	let widest = 0;
	for (const { Time: time } of model) {
		const index = keypoints.findIndex((keypoint) => keypoint.Time > time);
		if (index < 1) continue;
		const before = time - keypoints[index - 1].Time;
		const after = keypoints[index].Time - time;
		if (math.min(before, after) <= widest) continue;
		widest = math.min(before, after);
		gap.index = index;
		gap.alpha = before / (before + after);
	}
	return gap;
}

function sequenceType<K extends Keypoint>(name: string, kind: SequenceKind<K>): SequenceType {
	const { keypoint, between, withTime, build } = kind as unknown as SequenceKind;
	return {
		kind: "sequence",
		keypoint,
		check: (value) =>
			typeOf(value) === name && (value as Sequence).Keypoints.every((each) => keypoint.check(each) === undefined)
				? undefined
				: mismatch(value, `a finite ${name}`),
		pad: (keypoints, model, onInsert) => {
			while (keypoints.size() < model.size()) {
				const { index, alpha } = widestGap(keypoints, model);
				keypoints.insert(index, between(keypoints[index - 1], keypoints[index], alpha));
				onInsert?.(index, alpha);
			}
			return keypoints;
		},
		build: (keypoints) => {
			// The engine wants times in order from 0 to 1.
			const last = keypoints.size() - 1;
			for (const index of $range(0, last)) {
				const each = keypoints[index];
				const time = index === 0 ? 0 : index === last ? 1 : math.max(each.Time, keypoints[index - 1].Time);
				if (time !== each.Time) keypoints[index] = withTime(each, time);
			}
			return build(keypoints);
		},
	};
}

const NUMBERS = sequenceType("NumberSequence", {
	keypoint: datatype("NumberSequenceKeypoint", 3, {
		split: ({ Value, Envelope, Time }) => $tuple(Value, Envelope, Time, 0),
		build: (value, envelope, time) =>
			new NumberSequenceKeypoint(math.clamp(time, 0, 1), value, math.max(envelope, 0)),
	}),
	between: (from, to, alpha) =>
		new NumberSequenceKeypoint(
			mix(from.Time, to.Time, alpha),
			mix(from.Value, to.Value, alpha),
			mix(from.Envelope, to.Envelope, alpha),
		),
	withTime: ({ Value, Envelope }, time) => new NumberSequenceKeypoint(time, Value, Envelope),
	build: (keypoints) => new NumberSequence(keypoints),
});

const COLORS = sequenceType("ColorSequence", {
	keypoint: datatype("ColorSequenceKeypoint", 4, {
		split: ({ Value, Time }) => {
			const [lightness, a, b] = toOklab(Value);
			return $tuple(lightness, a, b, Time);
		},
		build: (lightness, a, b, time) => new ColorSequenceKeypoint(math.clamp(time, 0, 1), fromOklab(lightness, a, b)),
	}),
	between: (from, to, alpha) =>
		new ColorSequenceKeypoint(mix(from.Time, to.Time, alpha), from.Value.Lerp(to.Value, alpha)),
	withTime: ({ Value }, time) => new ColorSequenceKeypoint(time, Value),
	build: (keypoints) => new ColorSequence(keypoints),
});

/** The two kinds of sequence, by name. */
export const SEQUENCES = new ReadonlyMap<string, SequenceType>([
	["NumberSequence", NUMBERS],
	["ColorSequence", COLORS],
]);
