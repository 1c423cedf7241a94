import { findModule, INTERNAL, type Modules, packageOf, readCompiled, requireModule } from "./modules";
import { BRIDGES } from "./pieces";

const IMPORTER = /^local TS = _G\[script\]\n/m;
const OWN_IMPORT = /TS\.import\(script, script((?:\.Parent)*)((?:, "[^"]+")*)\)/g;
const PACKAGE_IMPORT = /(?:TS\.import\(script, |require\()TS\.getModule\(script, "@rbxts", "([^"]+)"\)([.\w]*)\)/g;

/** What stands in for each member of roblox-ts's RuntimeLib that the packages use. */
const RUNTIME: Record<string, string | undefined> = { Promise: "Promise", instanceof: "instanceOf" };
const LIBRARIES: Record<string, string | undefined> = { signal: "Signal", services: "services" };

/** Whether the module at a path belongs to a bridge, and so runs once for each copy of the framework. */
function isOfBridge(path: string): boolean {
	return BRIDGES.includes(packageOf(path));
}

/** A bridge's module as a function, which `runtime/bridge.luau` calls with the user's framework. */
function asFactory(source: string): string {
	const [directives] = /^(?:--!.*\n)*/.exec(source)!;
	return `${directives}return function(_framework, _load)\n${source.slice(directives.length)}\nend\n`;
}

/** Replaces a compiled module's uses of RuntimeLib with plain requires, and tells `onImport` of each module found. */
function link(path: string, compiled: string, onImport: (path: string) => void): string {
	const requireRuntime = (name: string): string => requireModule(path, `${INTERNAL}/${name}`);
	const requireCompiled = (target: string): string => {
		onImport(target);
		return isOfBridge(target) ? `_load(${findModule(path, target)})` : requireModule(path, target);
	};

	const importOwn = (_: string, parents: string, names: string): string => {
		const start = path.split("/");
		start.length -= parents.split(".").length - 1;
		return requireCompiled([...start, ...(names.match(/[^", ]+/g) ?? [])].join("/"));
	};
	const importPackage = (whole: string, name: string, members: string): string => {
		const library = LIBRARIES[name];
		if (library !== undefined) return requireRuntime(library);
		if (name === "vide" && members === ".src.graph") return `${requireRuntime("findVideGraph")}(_framework)`;
		if (BRIDGES.includes(name) && /^(\.src)?$/.test(members)) return "_framework";
		if (!name.startsWith("inlay-")) return whole;
		return requireCompiled([INTERNAL, name.slice("inlay-".length), ...members.split(".").slice(2)].join("/"));
	};

	// Required at the top, because a require can yield and the code that uses these must not.
	const used = Object.keys(RUNTIME).filter((member) => compiled.includes(`TS.${member}`));
	const source = compiled
		.replace(IMPORTER, used.map((member) => `local _${member} = ${requireRuntime(RUNTIME[member]!)}\n`).join(""))
		.replace(OWN_IMPORT, importOwn)
		.replace(PACKAGE_IMPORT, importPackage)
		.replace(/\bTS\.(\w+)/g, (whole, member: string) => (used.includes(member) ? `_${member}` : whole));

	const [unlinked] = /^.*\bTS\.\w.*$/m.exec(source) ?? [];
	if (unlinked !== undefined) {
		throw new Error(`${path} needs something that the Luau bundle lacks. Add it in link.ts:\n${unlinked.trim()}`);
	}
	return isOfBridge(path) ? asFactory(source) : source;
}

/**
 * Core warns of a second copy, which for npm is a faulty install. A model beside a roblox-ts game, or inside another
 * Wally package, is a second copy on purpose. Passing a Readable between the two still throws.
 */
function allowOtherCopies(source: string): string {
	return source.replace(/^.*\bwarnOfOtherCopy\b.*\n/gm, "");
}

/** The compiled modules that some packages' entries reach, linked. */
export function linkPackages(packageNames: readonly string[]): Modules {
	const modules: Modules = new Map();
	const paths = new Set(packageNames.map((name) => `${INTERNAL}/${name}`));
	const onImport = (path: string): void => void paths.add(path);
	for (const path of paths) modules.set(path, link(path, allowOtherCopies(readCompiled(path)), onImport));
	return modules;
}
