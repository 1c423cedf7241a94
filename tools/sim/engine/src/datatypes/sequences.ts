import { argument, floatArgument } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { robloxTypeOf } from "./type-names";

const MAX_KEYPOINTS = 20;

interface Keypoint {
	readonly Time: number;
}

interface Sequence {
	readonly Keypoints: ReadonlyArray<Keypoint>;
	readonly _keypoints: ReadonlyArray<Keypoint>;
}

function checkKeypoints(name: string, keypoints: ReadonlyArray<Keypoint>): void {
	if (keypoints.size() < 2) error(`${name}: requires at least 2 keypoints`, 0);
	if (keypoints.size() > MAX_KEYPOINTS) error(`${name}: table is too long`, 0);
	let time = -math.huge;
	for (const keypoint of keypoints) {
		if (robloxTypeOf(keypoint) !== `${name}Keypoint`) error(`${name}.new(): expected '${name}Keypoint'`, 0);
		if (keypoint.Time < time) error(`${name}: all keypoints must be ordered by time`, 0);
		time = keypoint.Time;
	}
	if (keypoints[0].Time !== 0) error(`${name} time must start at 0`, 0);
	if (time !== 1) error(`${name} time must end at 1`, 0);
}

function defineSequence<T>(name: string, keypointAt: (time: number, value: unknown) => Keypoint): T {
	const seal = defineDatatype<Sequence>(name, {
		equals: ({ _keypoints: a }, { _keypoints: b }) =>
			a.size() === b.size() && a.every((keypoint, index) => keypoint === b[index]),
		format: (sequence) => sequence._keypoints.map((keypoint) => tostring(keypoint)).join(""),
		// Each read gives a fresh array, which the reader may change.
		getters: { Keypoints: (sequence) => table.clone(sequence._keypoints) },
	});
	return defineLibrary<T>(name, {
		new: (first: unknown, last: unknown = first) => {
			const keypoints =
				robloxTypeOf(first) === "table"
					? table.clone(first as Keypoint[])
					: [keypointAt(0, first), keypointAt(1, last)];
			checkKeypoints(name, keypoints);
			return seal({ _keypoints: keypoints });
		},
	});
}

const sealNumberKeypoint = defineDatatype<NumberSequenceKeypoint>("NumberSequenceKeypoint", {
	equals: (a, b) => a.Time === b.Time && a.Value === b.Value && a.Envelope === b.Envelope,
	format: (keypoint) => string.format("%g %g %g ", keypoint.Time, keypoint.Value, keypoint.Envelope),
});

function numberKeypoint(time: unknown, value: unknown, envelope: unknown = 0): NumberSequenceKeypoint {
	const callee = "NumberSequenceKeypoint.new";
	const keypoint = sealNumberKeypoint({
		Time: floatArgument(callee, 1, time),
		Value: floatArgument(callee, 2, value),
		Envelope: floatArgument(callee, 3, envelope),
	});
	if (keypoint.Envelope < 0) error("NumberSequenceKeypoint: envelope must be non-negative", 2);
	return keypoint;
}

const sealColorKeypoint = defineDatatype<ColorSequenceKeypoint>("ColorSequenceKeypoint", {
	equals: (a, b) => a.Time === b.Time && a.Value === b.Value,
	format: ({ Time, Value }) => string.format("%g %g %g %g 0 ", Time, Value.R, Value.G, Value.B),
});

function colorKeypoint(time: unknown, color: unknown): ColorSequenceKeypoint {
	const callee = "ColorSequenceKeypoint.new";
	return sealColorKeypoint({ Time: floatArgument(callee, 1, time), Value: argument(callee, 2, "Color3", color) });
}

/** The `NumberSequenceKeypoint` global. */
export const NumberSequenceKeypoint = defineLibrary<NumberSequenceKeypointConstructor>("NumberSequenceKeypoint", {
	new: numberKeypoint,
});

/** The `ColorSequenceKeypoint` global. */
export const ColorSequenceKeypoint = defineLibrary<ColorSequenceKeypointConstructor>("ColorSequenceKeypoint", {
	new: colorKeypoint,
});

/** The `NumberSequence` global. */
export const NumberSequence = defineSequence<NumberSequenceConstructor>("NumberSequence", numberKeypoint);

/** The `ColorSequence` global. */
export const ColorSequence = defineSequence<ColorSequenceConstructor>("ColorSequence", colorKeypoint);
