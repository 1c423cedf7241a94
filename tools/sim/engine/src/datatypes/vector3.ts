//!optimize 2

import { argument, numberOrZero } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { float32, formatNumbers, lerp } from "./numbers";
import { robloxTypeOf } from "./type-names";

type Operand = Vector3 | number;

function vectorOf(x: number, y: number, z: number): Vector3 {
	return seal({ X: float32(x), Y: float32(y), Z: float32(z) });
}

function isVector(value: unknown): value is Vector3 {
	return robloxTypeOf(value) === "Vector3";
}

function other(method: string, value: unknown): Vector3 {
	return argument(method, 2, "Vector3", value);
}

function mapAxes(value: Vector3, transform: (axis: number) => number): Vector3 {
	return vectorOf(transform(value.X), transform(value.Y), transform(value.Z));
}

/** Applies `combine` axis by axis, where a number stands for itself on every axis. */
function zipAxes(a: Operand, b: Operand, combine: (a: number, b: number) => number): Vector3 | undefined {
	if (typeIs(a, "number")) return mapAxes(b as Vector3, (axis) => combine(a, axis));
	if (typeIs(b, "number")) return mapAxes(a, (axis) => combine(axis, b));
	return isVector(a) && isVector(b) ? vectorOf(combine(a.X, b.X), combine(a.Y, b.Y), combine(a.Z, b.Z)) : undefined;
}

function fold(method: string, first: Vector3, rest: Vector3[], pick: (a: number, b: number) => number): Vector3 {
	return rest.reduce((result, value) => zipAxes(result, other(method, value), pick)!, first);
}

function dot(a: Vector3, b: Vector3): number {
	return a.X * b.X + a.Y * b.Y + a.Z * b.Z;
}

function cross(a: Vector3, b: Vector3): Vector3 {
	return vectorOf(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);
}

const seal: (fields: Partial<Vector3>) => Vector3 = defineDatatype<Vector3>("Vector3", {
	equals: (a, b) => a.X === b.X && a.Y === b.Y && a.Z === b.Z,
	format: (value) => formatNumbers(value.X, value.Y, value.Z),
	getters: {
		Magnitude: (value) => float32(math.sqrt(dot(value, value))),
		Unit: (value) => value.div(value.Magnitude),
	},
	methods: {
		Abs: (value) => mapAxes(value, math.abs),
		Ceil: (value) => mapAxes(value, math.ceil),
		Floor: (value) => mapAxes(value, math.floor),
		Sign: (value) => mapAxes(value, math.sign),
		Min: (first, ...rest: Vector3[]) => fold("Min", first, rest, math.min),
		Max: (first, ...rest: Vector3[]) => fold("Max", first, rest, math.max),
		Dot: (a, b: Vector3) => float32(dot(a, other("Dot", b))),
		Cross: (a, b: Vector3) => cross(a, other("Cross", b)),
		Angle: (a, b: Vector3, axis?: Vector3) => {
			const normal = cross(a, other("Angle", b));
			const angle = float32(math.atan2(normal.Magnitude, dot(a, b)));
			return axis !== undefined && dot(normal, axis) < 0 ? -angle : angle;
		},
		Lerp: (a, b: Vector3, alpha: number) => zipAxes(a, other("Lerp", b), (from, to) => lerp(from, to, alpha)),
		FuzzyEq: (a, b: Vector3, epsilon = 1e-5) => {
			const gap = a.sub(other("FuzzyEq", b)).Abs();
			return (
				gap.X <= (math.abs(a.X) + 1) * epsilon &&
				gap.Y <= (math.abs(a.Y) + 1) * epsilon &&
				gap.Z <= (math.abs(a.Z) + 1) * epsilon
			);
		},
	},
	operators: {
		add: (a: unknown, b: unknown) =>
			isVector(a) && isVector(b) ? vectorOf(a.X + b.X, a.Y + b.Y, a.Z + b.Z) : undefined,
		sub: (a: unknown, b: unknown) =>
			isVector(a) && isVector(b) ? vectorOf(a.X - b.X, a.Y - b.Y, a.Z - b.Z) : undefined,
		mul: (a: Operand, b: Operand) => zipAxes(a, b, (left, right) => left * right),
		div: (a: Operand, b: Operand) => zipAxes(a, b, (left, right) => left / right),
		idiv: (a: Operand, b: Operand) => zipAxes(a, b, (left, right) => math.floor(left / right)),
		unm: (value: Vector3) => vectorOf(-value.X, -value.Y, -value.Z),
	},
});

/** The `Vector3` global. */
export const Vector3 = defineLibrary<Vector3Constructor>(
	"Vector3",
	{
		new: (x: unknown, y: unknown, z: unknown) =>
			vectorOf(
				numberOrZero("Vector3.new", 1, x),
				numberOrZero("Vector3.new", 2, y),
				numberOrZero("Vector3.new", 3, z),
			),
		zero: vectorOf(0, 0, 0),
		one: vectorOf(1, 1, 1),
		xAxis: vectorOf(1, 0, 0),
		yAxis: vectorOf(0, 1, 0),
		zAxis: vectorOf(0, 0, 1),
	},
	["FromNormalId", "FromAxis"],
);
