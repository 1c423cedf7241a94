//!optimize 2

import { badOperands } from "./arguments";
import { nameType, robloxTypeOf } from "./type-names";

type Operator = "add" | "sub" | "mul" | "div" | "idiv" | "unm";

/** How the values of one datatype behave, beyond the fields that each stores. */
export interface DatatypeModel<T> {
	/** Left out for types that compare by identity. */
	readonly equals?: (left: T, right: T) => boolean;
	readonly format: (value: T) => string;
	readonly getters?: Record<string, (value: T) => unknown>;
	readonly methods?: Record<string, (value: T, ...args: never[]) => unknown>;
	/** An operator returns `undefined` for operands that it does not take. */
	readonly operators?: { [K in Operator]?: (left: never, right: never) => unknown };
	/** Real members that the model leaves out. */
	readonly notSimulated?: ReadonlyArray<string>;
}

/** Deprecated spellings, which older games use. */
const OLD_NAMES = new Map([["p", "Position"]]);
for (const name of "x y z magnitude unit lerp lookVector rightVector upVector inverse toWorldSpace toObjectSpace pointToWorldSpace pointToObjectSpace vectorToWorldSpace vectorToObjectSpace toEulerAnglesXYZ".split(
	" ",
)) {
	OLD_NAMES.set(name, name.sub(1, 1).upper() + name.sub(2));
}

function missingMember(owner: string, member: unknown, notSimulated: ReadonlyArray<unknown> = []): never {
	if ((notSimulated as ReadonlyArray<defined>).includes(member as defined)) {
		error(`${owner}.${member} is not simulated`, 3);
	}
	error(`${member} is not a valid member of ${owner}`, 3);
}

/** Defines a datatype, and returns the function that turns a table of fields into one of its values. */
export function defineDatatype<T extends object>(name: string, model: DatatypeModel<T>): (fields: Partial<T>) => T {
	const { getters = {}, equals } = model;
	const methods = new Map<string, Callback>();
	for (const [member, method] of pairs(model.methods ?? {})) {
		methods.set(member, (value: T, ...args: never[]) => {
			if (robloxTypeOf(value) !== name) error(`Expected ':' not '.' calling member function ${member}`, 2);
			return method(value, ...args);
		});
	}

	const metatable: Record<string, Callback | undefined> = {
		__index: (value: T, member: string) => {
			const getter = getters[member];
			if (getter !== undefined) return getter(value);
			const method = methods.get(member);
			if (method !== undefined) return method;
			const currentName = OLD_NAMES.get(member);
			if (currentName !== undefined) return (value as Record<string, unknown>)[currentName];
			return missingMember(name, member, model.notSimulated);
		},
		__newindex: (_: T, member: string) => error(`${member} cannot be assigned to`, 2),
		__iter: () => error(`attempt to iterate over a ${name} value`, 2),
		__tostring: model.format,
		__eq: equals,
	};
	for (const [operator, apply] of pairs(model.operators ?? {})) {
		metatable[`__${operator}`] = (left: never, right: never) =>
			apply(left, right) ?? badOperands(operator, left, right);
	}
	nameType(metatable, name);

	return (fields) => table.freeze(setmetatable(fields, metatable as never)) as T;
}

/** Builds the global table of a datatype. Like the engine's, it is read-only and gives nil for unknown names. */
export function defineLibrary<T>(name: string, members: object, notSimulated: ReadonlyArray<string> = []): T {
	const library = setmetatable(members, {
		__index: (_, member) =>
			notSimulated.includes(member as string) ? missingMember(name, member, notSimulated) : undefined,
	});
	return table.freeze(library) as T;
}

/** Stands in for the global table of a datatype that the model leaves out. */
export function unsimulatedLibrary(name: string): object {
	return table.freeze(setmetatable({}, { __index: (_, member) => error(`${name}.${member} is not simulated`, 2) }));
}
