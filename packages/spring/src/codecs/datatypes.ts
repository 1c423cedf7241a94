//!optimize 2
import { datatypeCodec } from "./channel-codec";
import type { DatatypeCodec } from "./channel-codec";
import { fromOklab, toOklab } from "./oklab";

/** Anything under half a pixel rounds to the goal. */
const UNSEEN_PIXELS = 0.4;

/** The engine would drop the fraction, and wrap what does not fit 32 bits. */
function toPixels(offset: number): number {
	return math.clamp(math.round(offset), -2147483648, 2147483647);
}

const UDIM = datatypeCodec("UDim", {
	encode: ({ Scale, Offset }) => [Scale, Offset],
	build: (scale, offset) => new UDim(scale, toPixels(offset)),
});

const UDIM2 = datatypeCodec("UDim2", {
	encode: ({ X, Y }) => [X.Scale, X.Offset, Y.Scale, Y.Offset],
	build: (xScale, xOffset, yScale, yOffset) => new UDim2(xScale, toPixels(xOffset), yScale, toPixels(yOffset)),
});

const VECTOR2 = datatypeCodec("Vector2", {
	encode: ({ X, Y }) => [X, Y],
	build: (x, y) => new Vector2(x, y),
});

/** The codec of a Vector3. */
export const VECTOR3 = datatypeCodec("Vector3", {
	encode: ({ X, Y, Z }) => [X, Y, Z],
	build: (x, y, z) => new Vector3(x, y, z),
});

const COLOR3 = datatypeCodec("Color3", { encode: toOklab, build: fromOklab }, 3);

// Ends that overshoot each other meet in the middle.
const RECT = datatypeCodec(
	"Rect",
	{
		encode: ({ Min, Max }) => [Min.X, Min.Y, Max.X, Max.Y],
		build: (left, top, right, bottom) => {
			const x = (left + right) / 2;
			const y = (top + bottom) / 2;
			return new Rect(math.min(left, x), math.min(top, y), math.max(right, x), math.max(bottom, y));
		},
	},
	4,
);

const NUMBER_RANGE = datatypeCodec(
	"NumberRange",
	{
		encode: ({ Min, Max }) => [Min, Max],
		build: (min, max) => (min <= max ? new NumberRange(min, max) : new NumberRange((min + max) / 2)),
	},
	2,
);

/** The codecs of the datatypes that are a fixed list of numbers, by type name. */
export const DATATYPES = new ReadonlyMap<string, unknown>([
	["UDim", { ...UDIM, unseen: [0, UNSEEN_PIXELS] }],
	["UDim2", { ...UDIM2, unseen: [0, UNSEEN_PIXELS, 0, UNSEEN_PIXELS] }],
	["Vector2", VECTOR2],
	["Vector3", VECTOR3],
	["Color3", COLOR3],
	["Rect", RECT],
	["NumberRange", NUMBER_RANGE],
]) as ReadonlyMap<string, DatatypeCodec<defined>>;
