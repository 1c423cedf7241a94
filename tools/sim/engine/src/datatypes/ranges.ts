import { argument, floatArgument, numberOrZero } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { float32, formatNumbers } from "./numbers";
import { Vector2 } from "./vector2";

const sealRect = defineDatatype<Rect>("Rect", {
	equals: (a, b) => a.Min === b.Min && a.Max === b.Max,
	format: (rect) => `${rect.Min}, ${rect.Max}`,
	getters: {
		Width: (rect) => float32(rect.Max.X - rect.Min.X),
		Height: (rect) => float32(rect.Max.Y - rect.Min.Y),
	},
});

function rectBetween(a: Vector2, b: Vector2): Rect {
	return sealRect({ Min: a.Min(b), Max: a.Max(b) });
}

function readCorner(position: number, x: unknown, y: unknown): Vector2 {
	return new Vector2(numberOrZero("Rect.new", position, x), numberOrZero("Rect.new", position + 1, y));
}

/** The `Rect` global. */
export const Rect = defineLibrary<RectConstructor>("Rect", {
	new: (first: unknown, second: unknown, maxX: unknown, maxY: unknown) =>
		typeIs(first, "table")
			? rectBetween(argument("Rect.new", 1, "Vector2", first), argument("Rect.new", 2, "Vector2", second))
			: rectBetween(readCorner(1, first, second), readCorner(3, maxX, maxY)),
});

const sealRange = defineDatatype<NumberRange>("NumberRange", {
	equals: (a, b) => a.Min === b.Min && a.Max === b.Max,
	format: (range) => `${formatNumbers(range.Min)} ${formatNumbers(range.Max)} `,
});

/** The `NumberRange` global. */
export const NumberRange = defineLibrary<NumberRangeConstructor>("NumberRange", {
	new: (minimum: unknown, maximum: unknown = minimum) => {
		const min = floatArgument("NumberRange.new", 1, minimum);
		const max = floatArgument("NumberRange.new", 2, maximum);
		if (min > max) error("NumberRange: invalid range", 2);
		return sealRange({ Min: min, Max: max });
	},
});
