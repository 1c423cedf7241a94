// What Luau's new solver needs beside the types that serve the old one. The old solver skips all of it.
import type { Alias } from "./aliases";

/** A parameter that takes a table of settings: what comes before its type, the type, and whether it is optional. */
const SETTINGS = /(\.\.\.|[(,] ?\w+: )(\w*(?:Options|Bindings|Thresholds)|Notice|Props|Question)\b(<[^<>]*>)?(\??)/g;

/** Given a function for a `Source<T>`, the solver infers a `T` that includes the function. This takes it out again. */
export const WITHOUT_FUNCTIONS = `export type function WithoutFunctions(inferred)
	if not inferred:is("union") then return inferred end
	local kept = {}
	for _, arm in inferred:components() do
		if not arm:is("function") then table.insert(kept, arm) end
	end
	return if #kept == 1 then kept[1] else types.unionof(table.unpack(kept))
end`;

/** Only a read-only field of type `number?` takes the `number` of a table that was made before the call. */
function readOnlyParameter(_: string, before: string, name: string, typeArguments = "", mark: string): string {
	const type = `Read${name}${typeArguments}`;
	if (before !== "..." || mark === "?") return `${before}${type}${mark}`;
	return `${name === "Props" ? "props" : "options"}: ${type}?`;
}

/** The type that the new solver needs in place of a function's, or undefined if it needs no other. */
export function forNewSolver(type: string): string | undefined {
	const changed = type
		.replace(SETTINGS, readOnlyParameter)
		.replace(/^(<(\w+)>\(\w+: )Source<\2>/, "$1LiveSource<$2>")
		// It refuses `tostring` for a callback with a second parameter.
		.replace("keyOf: (item: T, index: number)", "keyOf: (item: T, ...any)");
	return changed === type ? undefined : changed;
}

/** For each name such as `ReadProps`, a copy of the table type after `Read` whose fields are read-only. */
export function readOnlyCopies(names: Iterable<string>, aliases: ReadonlyMap<string, Alias>): [string, Alias][] {
	return [...names].flatMap((name): [string, Alias][] => {
		const original = name.startsWith("Read") ? aliases.get(name.slice("Read".length)) : undefined;
		return original ? [[name, { ...original, type: original.type.replace(/^\t(?=\w+: )/gm, "\tread ") }]] : [];
	});
}
