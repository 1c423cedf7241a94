import { robloxTypeOf } from "../datatypes/type-names";
import { raise } from "../luau";

/** Returns an argument of an engine call, or throws if it is not of the type. */
export function argument<T extends keyof CheckableTypes>(value: unknown, typeName: T, position = 1): CheckableTypes[T] {
	if (value === undefined) raise(`Argument ${position} missing or nil`);
	const actual = robloxTypeOf(value);
	if (actual !== typeName) raise(`invalid argument #${position} (${typeName} expected, got ${actual})`);
	return value as CheckableTypes[T];
}
