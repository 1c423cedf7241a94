const LEADING_DIRECTIVES = /^(?:--!.*\r?\n)*/;

/**
 * Two ways to give a script the engine's globals, which it receives as its argument. Neither moves a line.
 * The first makes them locals, which keeps Luau's fast built-ins. The second sets an environment, for a
 * script that has no room for more locals.
 */
export function bindGlobals(source: string, globals: readonly string[]): [asLocals: string, asEnvironment: string] {
	const words = new Set(source.match(/\w+/g));
	const used = globals.filter((name) => words.has(name));
	const withPrefix = (prefix: string): string =>
		source.replace(/^\uFEFF/, "").replace(LEADING_DIRECTIVES, (directives) => directives + prefix);

	const fields = used.map((name) => `${name} = (...).${name}`).join(", ");
	return [
		withPrefix(used.map((name) => `local ${name} = (...).${name}; `).join("")),
		withPrefix(`setfenv(1, setmetatable({ ${fields} }, { __index = getfenv(0) })); `),
	];
}
