import { applyCallRule, findMethods } from "./calls";
import { bridgeEntry, pieceEntry, rootEntry } from "./entries";
import { linkPackages } from "./link";
import { INTERNAL, type Modules, readSource } from "./modules";
import { BRIDGES, moduleNameOf, PIECES } from "./pieces";
import { licenceComment, thirdPartyModules } from "./third-party";
import { rewordForLuau } from "./wording";

const RUNTIME_MODULES = ["bridge", "findVideGraph", "instanceOf", "library", "services"];

/** Keeps code that users did not write out of their Script Analysis. */
const UNCHECKED = "--!nocheck\n--!nolint\n";

/** The bundle's version, which changesets keep in this tool's manifest. */
export function bundleVersion(): string {
	return JSON.parse(readSource("tools/luau/package.json")).version;
}

function internalModules(): Modules {
	const linked = linkPackages([...PIECES, ...BRIDGES]);
	const methods = findMethods(linked);
	const modules = thirdPartyModules();
	for (const [path, source] of linked) modules.set(path, applyCallRule(path, rewordForLuau(source), methods));
	for (const name of RUNTIME_MODULES) {
		modules.set(`${INTERNAL}/${name}`, readSource("tools/luau/src/runtime", `${name}.luau`));
	}
	return modules;
}

/** Every ModuleScript of the bundle, in order of path. The packages must have been built. */
export function buildBundle(): Modules {
	const modules: Modules = new Map([["", `${rootEntry(bundleVersion())}\n${licenceComment()}`]]);
	modules.set("Types", readSource("tools/luau/generated/Types.luau"));
	for (const name of PIECES) modules.set(moduleNameOf(name), pieceEntry(name));
	for (const name of BRIDGES) modules.set(moduleNameOf(name), bridgeEntry(name));
	for (const [path, source] of internalModules()) modules.set(path, UNCHECKED + source);
	return new Map([...modules].sort(([a], [b]) => (a < b ? -1 : 1)));
}
