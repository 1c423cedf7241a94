import { robloxTypeOf } from "../datatypes/type-names";
import { argumentCount, raise } from "../luau";

type Table = ReadonlyMap<unknown, unknown>;

function copyValue(value: unknown, carry: (leaf: unknown) => unknown, path: Set<unknown>): unknown {
	if (robloxTypeOf(value) !== "table") return carry(value);
	if (path.has(value)) raise("tables cannot be cyclic");
	path.add(value);
	const copy = new Map<unknown, unknown>();
	if (rawget(value as Table, 1) !== undefined) {
		// A table with a first element travels as an array, and loses everything else.
		for (let index = 1; rawget(value as Table, index) !== undefined; index++) {
			copy.set(index, copyValue(rawget(value as Table, index), carry, path));
		}
	} else {
		for (const [key, item] of pairs(value as Table)) copy.set(tostring(key), copyValue(item, carry, path));
	}
	path.delete(value);
	return copy;
}

/**
 * Copies arguments as bindables and remotes do: tables lose their metatables, and keys become strings.
 * `carry` decides what becomes of each value that is not a table.
 */
export function serializeArguments(args: ReadonlyArray<unknown>, carry: (leaf: unknown) => unknown): unknown[] {
	const copies: unknown[] = [];
	for (const index of $range(0, argumentCount(args) - 1)) copies[index] = copyValue(args[index], carry, new Set());
	return copies;
}
