/** The two functions of Luau's table library that roblox-ts does not declare. */
const { maxn, unpack: unpackRange } = table as unknown as {
	maxn: (values: ReadonlyArray<unknown>) => number;
	unpack: (values: ReadonlyArray<unknown>, first: number, last: number) => LuaTuple<unknown[]>;
};

/** Any function that a script hands to the engine. */
export type Handler = (...args: unknown[]) => unknown;

/** The length of an argument list, counting each nil that a value follows. */
export const argumentCount = maxn;

/** Unpacks an argument list, keeping what follows a nil. */
export function spread(values: ReadonlyArray<unknown>): LuaTuple<unknown[]> {
	return unpackRange(values, 1, maxn(values));
}

/** Throws as the engine does: with no position before the message. */
export function raise(message: string): never {
	error(message, 0);
}

/** Throws for something that Roblox has and the model does not. */
export function notSimulated(what: string): never {
	raise(`${what} is not simulated`);
}

/** Walks a record as the map that it is in Luau. */
export function entriesOf<T>(record: Readonly<Record<string, T>> | undefined): ReadonlyMap<string, T> {
	return (record ?? {}) as unknown as ReadonlyMap<string, T>;
}

/** Builds an engine object from a metatable. roblox-ts types only part of what a metatable can hold. */
export function withMetatable<T>(fields: object, metatable: object): T {
	return setmetatable(fields, metatable as LuaMetatable<object>) as T;
}
