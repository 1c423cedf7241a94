import { readdirSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";
import ts from "typescript";

import { readCompiled, readSource } from "./modules";

/** Members that are plain functions and take arguments. Those without arguments ignore a colon as they are. */
const PLAIN_MEMBERS: Record<string, string[] | undefined> = { "dialog-remote": ["answer", "ask", "show"] };

const CLASS_METHOD = /^(\t*)function [\w.]+:(\w+)\((.*)\)$/gm;
const TABLE_METHOD = /^(\t*)(\w+) = function\(self, (.*)\)$/gm;
const NAMED_FUNCTION = /^(\t*)(?:local function (\w+)|function (\w+)|(?:\w+\.)?(\w+) = function)\((.*)\)$/gm;
const BORROWED_METHOD = /^\t*rawset\([A-Z]\w*, "(\w+)", (\w+)\)$/gm;

/** What must be known of all the packages before one of their modules is edited. */
export interface Methods {
	/** The name of every method of an interface. */
	readonly names: ReadonlySet<string>;
	/** The methods that a plain function serves as, by `<package>/<function>`. */
	readonly borrowed: ReadonlyMap<string, readonly string[]>;
}

function methodsDeclaredIn(declarations: string): string[] {
	const { statements } = ts.createSourceFile("types.d.ts", declarations, ts.ScriptTarget.Latest);
	const members = statements.filter(ts.isInterfaceDeclaration).flatMap(({ members }) => members);
	return members.filter(ts.isMethodSignature).flatMap(({ name }) => (ts.isIdentifier(name) ? name.text : []));
}

/** Finds the methods of some packages in their build. */
export function findMethods(packageNames: readonly string[]): Methods {
	const [names, borrowed] = [new Set<string>(), new Map<string, string[]>()];
	for (const packageName of packageNames) {
		// By way of the sources, since a cached build keeps the output of deleted ones.
		const sources = readdirSync(join(ROOT, "packages", packageName, "src"), { recursive: true, encoding: "utf8" });
		for (const file of sources.map((name) => name.replaceAll("\\", "/")).sort()) {
			if (!/(?<!\.d)\.ts$/.test(file) || file.startsWith("specs/")) continue;
			for (const name of methodsDeclaredIn(readSource("packages", packageName, "src", file))) names.add(name);
			const compiled = readCompiled(`/${packageName}/${file.replace(/(\/?\bindex)?\.ts$/, "")}`);
			for (const [, method, borrowedFunction] of compiled.matchAll(BORROWED_METHOD)) {
				const key = `${packageName}/${borrowedFunction}`;
				borrowed.set(key, [...(borrowed.get(key) ?? []), method]);
			}
		}
	}
	return { names, borrowed };
}

function splitList(parameters: string): string[] {
	return parameters.split(", ").filter(Boolean);
}

/**
 * The statement that throws when a method was called with a dot. Such a call is one argument short, so a call whose
 * last argument is there pays for a single comparison.
 */
function refuseDot(names: readonly string[], shown: string, [self, ...others]: string[]): string {
	const lacksMethod = names.map((name) => `${self}.${name} == nil`).join(" and ");
	const isStranger = `type(${self}) ~= "table" or ${lacksMethod}`;
	const last = others.at(-1);
	let condition = `${last} == nil and (${isStranger})`;
	if (last === "...") condition = isStranger;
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
export function applyCallRule(packageName: string, source: string, { names, borrowed }: Methods): string {
	const editFunction = (header: string, indent: string, ...groups: (string | undefined)[]): string => {
		const [name, parameters] = [(groups[0] ?? groups[1] ?? groups[2])!, splitList(groups[3]!)];
		if (parameters.length === 0 || parameters[0] === "self") return header;
		if (PLAIN_MEMBERS[packageName]?.includes(name)) return acceptColon(header, indent, name, parameters);
		const methods = borrowed.get(`${packageName}/${name}`) ?? [];
		const shown = methods.find((method) => names.has(method));
		return shown === undefined ? header : `${header}\n${indent}\t${refuseDot(methods, shown, parameters)}`;
	};
	return guardMethods(source, (name) => names.has(name)).replace(NAMED_FUNCTION, editFunction);
}
