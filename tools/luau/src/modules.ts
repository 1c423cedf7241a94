import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

/** Luau by the path of its ModuleScript below the root, such as `Internal/core/errors`. The root's path is empty. */
export type Modules = Map<string, string>;

/** The folder below the root that holds everything but the public ModuleScripts. */
export const INTERNAL = "Internal";

/** The package of the module at a path such as `Internal/core/errors`. */
export function packageOf(path: string): string {
	return path.split("/")[1];
}

/** Reads a file of the checkout with Unix line ends, whatever git or the compiler gave it. */
export function readSource(...path: string[]): string {
	return readFileSync(join(ROOT, ...path), "utf8").replace(/\r\n/g, "\n");
}

/** Reads what the compiler made of the module at a path such as `Internal/core/errors`. */
export function readCompiled(path: string): string {
	const [, packageName, ...names] = path.split("/");
	const base = join("packages", packageName, "out", ...names);
	const file = [`${base}.luau`, join(base, "init.luau")].find((candidate) => existsSync(join(ROOT, candidate)));
	if (file === undefined) throw new Error(`${base} has no compiled module. Run "npm run build -- packages".`);
	return readSource(file);
}

/** The Luau expression with which one module finds another. It waits, since a client may get a model in pieces. */
export function findModule(from: string, to: string): string {
	const [start, end] = [from, to].map((path) => path.split("/").filter(Boolean));
	while (start.length > 0 && start[0] === end[0]) [start, end].forEach((names) => names.shift());
	return `script${".Parent".repeat(start.length)}${end.map((name) => `:WaitForChild("${name}")`).join("")}`;
}

/** The Luau expression with which one module requires another. */
export function requireModule(from: string, to: string): string {
	return `require(${findModule(from, to)})`;
}
