import ts from "typescript";

import { type Modules, packageOf } from "./modules";
import { publicInterfaces } from "./public-interfaces";

/** Members that are plain functions and take arguments. Those without arguments ignore a colon as they are. */
const PLAIN_MEMBERS: Record<string, string[] | undefined> = { "dialog-remote": ["answer", "ask", "show"] };

/** Methods without arguments that are called too often to check the type of their object. */
const MOST_CALLED = ["get", "peek"];

const CLASS_METHOD = /^(\t*)function [\w.]+:(\w+)\((.*)\)$/gm;
const TABLE_METHOD = /^(\t*)(\w+) = function\(self, (.*)\)$/gm;
const NAMED_FUNCTION = /^(\t*)(?:local function (\w+)|function (\w+)|(?:\w+\.)?(\w+) = function)\((.*)\)$/gm;
const ADDED_METHOD = /^(\t*)rawset\(\w+, "(\w+)", function\((.+)\)$/gm;
const BORROWED_METHOD = /^\t*rawset\([A-Z]\w*, "(\w+)", (\w+)\)$/gm;

/** What must be known of all the packages before one of their modules is edited. */
export interface Methods {
	/** The name of every method of a public interface. */
	readonly names: ReadonlySet<string>;
	/** The methods that a plain function serves as, by `<package>/<function>`. */
	readonly borrowed: ReadonlyMap<string, readonly string[]>;
}

/** Finds the methods in the API reports and the compiled modules. */
export function findMethods(modules: Modules): Methods {
	const methods = publicInterfaces().flatMap(({ members }) => members.filter(ts.isMethodSignature));
	const borrowed = new Map<string, string[]>();
	for (const [path, source] of modules) {
		for (const [, method, borrowedFunction] of source.matchAll(BORROWED_METHOD)) {
			const key = `${packageOf(path)}/${borrowedFunction}`;
			borrowed.set(key, [...(borrowed.get(key) ?? []), method]);
		}
	}
	return { names: new Set(methods.map(({ name }) => name.getText())), borrowed };
}

function splitList(parameters: string): string[] {
	return parameters.split(", ").filter(Boolean);
}

/**
 * The statement that throws when a method was called with a dot. Such a call is one argument short, so a call whose
 * last argument is there pays for a single comparison.
 */
function refuseDot(names: readonly string[], shown: string, [self, ...others]: string[]): string {
	const lacksMethod = names.map((name) => `type(${self}.${name}) ~= "function"`).join(" and ");
	const isStranger = `type(${self}) ~= "table" or ${lacksMethod}`;
	const last = others.at(-1);
	let condition = `${last} == nil and (${isStranger})`;
	if (last === "...") condition = isStranger;
	else if (MOST_CALLED.includes(shown)) condition = `${self} == nil`;
	else if (last === undefined) condition = `type(${self}) ~= "table"`;
	const call = `:${shown}(${last === undefined ? "" : "..."})`;
	return `if ${condition} then error("[luau] ${shown} is a method. Call it with a colon: ${call}", 2) end`;
}

/** Makes the methods in a source throw when they are called with a dot. */
export function guardMethods(source: string, isGuarded: (name: string) => boolean): string {
	const guard = (header: string, indent: string, name: string, parameters: string): string =>
		isGuarded(name)
			? `${header}\n${indent}\t${refuseDot([name], name, ["self", ...splitList(parameters)])}`
			: header;
	return source.replace(CLASS_METHOD, guard).replace(TABLE_METHOD, guard);
}

/** Lets a plain function take its object first, as it does when it is called with a colon. */
function acceptColon(header: string, indent: string, name: string, parameters: string[]): string {
	const [first, ...others] = parameters;
	const isObject = `type(${first}) == "table" and type(rawget(${first}, "${name}")) == "function"`;
	const shift = `${parameters.join(", ")} = ${[...others, "_last"].join(", ")}`;
	return `${header.slice(0, -1)}, _last)\n${indent}\tif ${isObject} then ${shift} end`;
}

/** Edits a compiled module of a package so that it keeps the rule: a colon for an object's methods. */
export function applyCallRule(path: string, source: string, { names, borrowed }: Methods): string {
	const packageName = packageOf(path);
	const guardAdded = (header: string, indent: string, name: string, parameters: string): string =>
		names.has(name) ? `${header}\n${indent}\t${refuseDot([name], name, splitList(parameters))}` : header;
	const editFunction = (header: string, indent: string, ...groups: (string | undefined)[]): string => {
		const [name, parameters] = [(groups[0] ?? groups[1] ?? groups[2])!, splitList(groups[3]!)];
		if (parameters.length === 0 || parameters[0] === "self") return header;
		if (PLAIN_MEMBERS[packageName]?.includes(name)) return acceptColon(header, indent, name, parameters);
		const methods = borrowed.get(`${packageName}/${name}`) ?? [];
		const shown = methods.find((method) => names.has(method));
		return shown === undefined ? header : `${header}\n${indent}\t${refuseDot(methods, shown, parameters)}`;
	};
	return guardMethods(source, (name) => names.has(name))
		.replace(ADDED_METHOD, guardAdded)
		.replace(NAMED_FUNCTION, editFunction);
}
