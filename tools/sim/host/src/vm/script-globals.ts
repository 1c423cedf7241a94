const LEADING_DIRECTIVES = /^(?:--!.*\r?\n)*/;
const LIBRARY_FILE = /^sim\/|node_modules\/|include\/(RuntimeLib|Promise)\./;

function withPrefix(source: string, prefix: string): string {
	return source.replace(/^\uFEFF/, "").replace(LEADING_DIRECTIVES, (directives) => directives + prefix);
}

/** Whether a script may assign globals or change its environment. What roblox-ts compiles, and its packages, do not. */
export function needsEnvironment(source: string, file: string): boolean {
	return !LIBRARY_FILE.test(file) && !/^-- Compiled with roblox-ts/m.test(source);
}

/** Makes locals of the engine's globals, which the script gets as its argument. It keeps Luau's fast built-ins. */
export function withLocalGlobals(source: string, globals: readonly string[]): string {
	const words = new Set(source.match(/\w+/g));
	const locals = globals.filter((name) => words.has(name)).map((name) => `local ${name} = (...).${name}; `);
	return withPrefix(source, locals.join(""));
}

/** Makes a chunk that returns the script as a function. Like `withLocalGlobals`, it moves no line. */
export function asFunction(source: string): string {
	return `${withPrefix(source, "return function(...) ")}\nend`;
}

/**
 * Luau for a function that runs such a chunk in an environment of its own, as Roblox does for each run of a script.
 * Each call of the chunk makes a new function, which keeps the environment that the chunk had then.
 */
export const RUN_IN_ENVIRONMENT = `function(chunk, names, given)
	local inherited = setmetatable({}, { __index = _G })
	for name in string.gmatch(names, "%S+") do inherited[name] = given[name] end
	return setfenv(chunk, setmetatable({ script = given.script }, { __index = inherited }))()()
end`;
