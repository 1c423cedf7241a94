//!optimize 2

import { argument, numberOrZero } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { float32, formatNumbers, int32, lerp } from "./numbers";
import { robloxTypeOf } from "./type-names";

function udimOf(scale: number, offset: number): UDim {
	return sealUDim({ Scale: float32(scale), Offset: int32(offset) });
}

function readUDim(callee: string, position: number, scale: unknown, offset: unknown): UDim {
	return udimOf(numberOrZero(callee, position, scale), numberOrZero(callee, position + 1, offset));
}

function lerpUDim(from: UDim, to: UDim, alpha: number): UDim {
	return udimOf(lerp(from.Scale, to.Scale, alpha), lerp(from.Offset, to.Offset, alpha));
}

function sameType(a: unknown, b: unknown): boolean {
	return robloxTypeOf(a) === robloxTypeOf(b);
}

const sealUDim: (fields: Partial<UDim>) => UDim = defineDatatype<UDim>("UDim", {
	equals: (a, b) => a.Scale === b.Scale && a.Offset === b.Offset,
	format: (value) => `${formatNumbers(value.Scale)}, ${value.Offset}`,
	operators: {
		add: (a: UDim, b: UDim) => (sameType(a, b) ? udimOf(a.Scale + b.Scale, a.Offset + b.Offset) : undefined),
		sub: (a: UDim, b: UDim) => (sameType(a, b) ? udimOf(a.Scale - b.Scale, a.Offset - b.Offset) : undefined),
		unm: (value: UDim) => udimOf(0 - value.Scale, -value.Offset),
	},
});

const sealUDim2: (fields: Partial<UDim2>) => UDim2 = defineDatatype<UDim2>("UDim2", {
	equals: (a, b) =>
		a.X.Offset === b.X.Offset && a.Y.Offset === b.Y.Offset && a.X.Scale === b.X.Scale && a.Y.Scale === b.Y.Scale,
	format: (value) => `{${value.X}}, {${value.Y}}`,
	getters: { Width: (value) => value.X, Height: (value) => value.Y },
	methods: {
		Lerp: (from, goal: unknown, alpha: number) => {
			const to = argument("Lerp", 2, "UDim2", goal);
			return sealUDim2({ X: lerpUDim(from.X, to.X, alpha), Y: lerpUDim(from.Y, to.Y, alpha) });
		},
	},
	operators: {
		add: (a: UDim2, b: UDim2) => (sameType(a, b) ? sealUDim2({ X: a.X.add(b.X), Y: a.Y.add(b.Y) }) : undefined),
		sub: (a: UDim2, b: UDim2) => (sameType(a, b) ? sealUDim2({ X: a.X.sub(b.X), Y: a.Y.sub(b.Y) }) : undefined),
		unm: (value: UDim2) => sealUDim2({ X: ZERO.sub(value.X), Y: ZERO.sub(value.Y) }),
	},
});

const ZERO = udimOf(0, 0);

/** The `UDim` global. */
export const UDim = defineLibrary<UDimConstructor>("UDim", {
	new: (scale: unknown, offset: unknown) => readUDim("UDim.new", 1, scale, offset),
});

/** The `UDim2` global. */
export const UDim2 = defineLibrary<UDim2Constructor>("UDim2", {
	new: (first: unknown, second: unknown, yScale: unknown, yOffset: unknown) =>
		typeIs(first, "table")
			? sealUDim2({ X: argument("UDim2.new", 1, "UDim", first), Y: argument("UDim2.new", 2, "UDim", second) })
			: sealUDim2({ X: readUDim("UDim2.new", 1, first, second), Y: readUDim("UDim2.new", 3, yScale, yOffset) }),
	fromOffset: (x: unknown, y: unknown) =>
		sealUDim2({
			X: udimOf(0, numberOrZero("UDim2.fromOffset", 1, x)),
			Y: udimOf(0, numberOrZero("UDim2.fromOffset", 2, y)),
		}),
	fromScale: (x: unknown, y: unknown) =>
		sealUDim2({
			X: udimOf(numberOrZero("UDim2.fromScale", 1, x), 0),
			Y: udimOf(numberOrZero("UDim2.fromScale", 2, y), 0),
		}),
});
