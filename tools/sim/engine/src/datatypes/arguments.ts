//!optimize 2

import { float32 } from "./numbers";
import { robloxTypeOf } from "./type-names";

/** Throws the engine's error for an argument of the wrong type. */
export function badArgument(callee: string, position: number, expected: string, value: unknown): never {
	error(`invalid argument #${position} to '${callee}' (${expected} expected, got ${robloxTypeOf(value)})`, 0);
}

/** Returns `value` if it has the engine type `expected`, and throws if not. */
export function argument<K extends keyof CheckableTypes>(
	callee: string,
	position: number,
	expected: K,
	value: unknown,
): CheckableTypes[K] {
	if (robloxTypeOf(value) !== expected) badArgument(callee, position, expected, value);
	return value as CheckableTypes[K];
}

/** A numeric argument that defaults to zero. */
export function numberOrZero(callee: string, position: number, value: unknown): number {
	if (typeIs(value, "number")) return value;
	return value === undefined ? 0 : badArgument(callee, position, "number", value);
}

/** A required numeric argument, as a 32-bit float. */
export function floatArgument(callee: string, position: number, value: unknown): number {
	return float32(argument(callee, position, "number", value));
}

/** An argument that is an item of `family`, or `fallback` when it is left out. */
export function enumArgument<T extends EnumItem>(callee: string, position: number, value: unknown, fallback: T): T {
	if (value === undefined) return fallback;
	if (robloxTypeOf(value) === "EnumItem" && (value as EnumItem).EnumType === fallback.EnumType) return value as T;
	badArgument(callee, position, `Enum.${fallback.EnumType}`, value);
}

/** Throws Luau's error for an operator that the operands do not support. */
export function badOperands(operator: string, left: unknown, right: unknown): never {
	error(`attempt to perform arithmetic (${operator}) on ${robloxTypeOf(left)} and ${robloxTypeOf(right)}`, 0);
}
