//!optimize 2

import { argument, numberOrZero } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { float32, formatNumbers, lerp } from "./numbers";
import { robloxTypeOf } from "./type-names";

type Operand = Vector2 | number;

function vectorOf(x: number, y: number): Vector2 {
	return seal({ X: float32(x), Y: float32(y) });
}

function isVector(value: unknown): value is Vector2 {
	return robloxTypeOf(value) === "Vector2";
}

function other(method: string, value: unknown): Vector2 {
	return argument(method, 2, "Vector2", value);
}

function mapAxes(value: Vector2, transform: (axis: number) => number): Vector2 {
	return vectorOf(transform(value.X), transform(value.Y));
}

/** Applies `combine` axis by axis, where a number stands for itself on every axis. */
function zipAxes(a: Operand, b: Operand, combine: (a: number, b: number) => number): Vector2 | undefined {
	if (typeIs(a, "number")) return mapAxes(b as Vector2, (axis) => combine(a, axis));
	if (typeIs(b, "number")) return mapAxes(a, (axis) => combine(axis, b));
	return isVector(a) && isVector(b) ? vectorOf(combine(a.X, b.X), combine(a.Y, b.Y)) : undefined;
}

function fold(method: string, first: Vector2, rest: Vector2[], pick: (a: number, b: number) => number): Vector2 {
	return rest.reduce((result, value) => zipAxes(result, other(method, value), pick)!, first);
}

function dot(a: Vector2, b: Vector2): number {
	return a.X * b.X + a.Y * b.Y;
}

function cross(a: Vector2, b: Vector2): number {
	return a.X * b.Y - a.Y * b.X;
}

const seal: (fields: Partial<Vector2>) => Vector2 = defineDatatype<Vector2>("Vector2", {
	equals: (a, b) => a.X === b.X && a.Y === b.Y,
	format: (value) => formatNumbers(value.X, value.Y),
	getters: {
		Magnitude: (value) => float32(math.sqrt(dot(value, value))),
		Unit: (value) => value.div(value.Magnitude),
	},
	methods: {
		Abs: (value) => mapAxes(value, math.abs),
		Ceil: (value) => mapAxes(value, math.ceil),
		Floor: (value) => mapAxes(value, math.floor),
		Sign: (value) => mapAxes(value, math.sign),
		Min: (first, ...rest: Vector2[]) => fold("Min", first, rest, math.min),
		Max: (first, ...rest: Vector2[]) => fold("Max", first, rest, math.max),
		Dot: (a, b: Vector2) => float32(dot(a, other("Dot", b))),
		Cross: (a, b: Vector2) => float32(cross(a, other("Cross", b))),
		Angle: (a, b: Vector2, isSigned?: boolean) => {
			const angle = float32(math.atan2(cross(a, other("Angle", b)), dot(a, b)));
			return isSigned ? angle : math.abs(angle);
		},
		Lerp: (a, b: Vector2, alpha: number) => zipAxes(a, other("Lerp", b), (from, to) => lerp(from, to, alpha)),
		FuzzyEq: (a, b: Vector2, epsilon = 1e-5) => {
			const gap = a.sub(other("FuzzyEq", b)).Abs();
			return gap.X <= (math.abs(a.X) + 1) * epsilon && gap.Y <= (math.abs(a.Y) + 1) * epsilon;
		},
	},
	operators: {
		add: (a: unknown, b: unknown) => (isVector(a) && isVector(b) ? vectorOf(a.X + b.X, a.Y + b.Y) : undefined),
		sub: (a: unknown, b: unknown) => (isVector(a) && isVector(b) ? vectorOf(a.X - b.X, a.Y - b.Y) : undefined),
		mul: (a: Operand, b: Operand) => zipAxes(a, b, (left, right) => left * right),
		div: (a: Operand, b: Operand) => zipAxes(a, b, (left, right) => left / right),
		idiv: (a: Operand, b: Operand) => zipAxes(a, b, (left, right) => math.floor(left / right)),
		unm: (value: Vector2) => vectorOf(-value.X, -value.Y),
	},
});

/** The `Vector2` global. */
export const Vector2 = defineLibrary<Vector2Constructor>("Vector2", {
	new: (x: unknown, y: unknown) => vectorOf(numberOrZero("Vector2.new", 1, x), numberOrZero("Vector2.new", 2, y)),
	zero: vectorOf(0, 0),
	one: vectorOf(1, 1),
	xAxis: vectorOf(1, 0),
	yAxis: vectorOf(0, 1),
});
