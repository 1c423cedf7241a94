//!optimize 2
import { fromOklab, toOklab } from "./oklab";
import { mismatch } from "./problems";
import type { DatatypeType } from "./types";

/** Describes a datatype by how it is taken apart and built. */
export function datatype<Name extends keyof CheckableTypes>(
	name: Name,
	channelCount: number,
	{ split, build }: Pick<DatatypeType<CheckableTypes[Name]>, "split" | "build">,
): DatatypeType<CheckableTypes[Name]> {
	return {
		kind: "datatype",
		name,
		channelCount,
		check: (value) => {
			if (typeOf(value) === name) {
				const [a, b, c, d] = split(value as CheckableTypes[Name]);
				if ((a + b + c + d) * 0 === 0) return undefined;
			}
			return mismatch(value, `a finite ${name}`);
		},
		encode: (value) => {
			const channels: number[] = [...split(value)];
			while (channels.size() > channelCount) channels.pop();
			return channels;
		},
		split,
		decode: ([a, b, c, d]) => build(a, b, c, d),
		build,
	};
}

/** The engine would drop the fraction, and wrap what does not fit 32 bits. */
function toPixels(offset: number): number {
	return offset === 0 ? 0 : math.clamp(math.round(offset), -2147483648, 2147483647);
}

const UDIM = datatype("UDim", 2, {
	split: ({ Scale, Offset }) => $tuple(Scale, Offset, 0, 0),
	build: (scale, offset) => new UDim(scale, toPixels(offset)),
});

const UDIM2 = datatype("UDim2", 4, {
	split: ({ X, Y }) => $tuple(X.Scale, X.Offset, Y.Scale, Y.Offset),
	build: (xScale, xOffset, yScale, yOffset) => new UDim2(xScale, toPixels(xOffset), yScale, toPixels(yOffset)),
});

const VECTOR2 = datatype("Vector2", 2, {
	split: ({ X, Y }) => $tuple(X, Y, 0, 0),
	build: (x, y) => new Vector2(x, y),
});

/** The type of a Vector3. */
export const VECTOR3 = datatype("Vector3", 3, {
	split: ({ X, Y, Z }) => $tuple(X, Y, Z, 0),
	build: (x, y, z) => new Vector3(x, y, z),
});

const COLOR3 = datatype("Color3", 3, { split: toOklab, build: fromOklab });

// Ends that overshoot each other meet in the middle.
const RECT = datatype("Rect", 4, {
	split: ({ Min, Max }) => $tuple(Min.X, Min.Y, Max.X, Max.Y),
	build: (left, top, right, bottom) => {
		const x = (left + right) / 2;
		const y = (top + bottom) / 2;
		return new Rect(math.min(left, x), math.min(top, y), math.max(right, x), math.max(bottom, y));
	},
});

const NUMBER_RANGE = datatype("NumberRange", 2, {
	split: ({ Min, Max }) => $tuple(Min, Max, 0, 0),
	build: (min, max) => (min <= max ? new NumberRange(min, max) : new NumberRange((min + max) / 2)),
});

/** The datatypes that are a fixed list of numbers, by name. */
export const DATATYPES = new ReadonlyMap<string, unknown>(
	[UDIM, UDIM2, VECTOR2, VECTOR3, COLOR3, RECT, NUMBER_RANGE].map((each) => [each.name, each]),
) as ReadonlyMap<string, DatatypeType>;
