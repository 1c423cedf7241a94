import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

import { BRIDGES, CORE_EXPORTS, CORE_TYPES, moduleNameOf, PIECES } from "../pieces";
import { readDeclarations } from "./declarations";
import { FORMS } from "./forms";
import { generateTypes, type ModuleDeclaration } from "./generate";
import { HELPERS } from "./helper-types";

/** The folder of the generated files, which are committed so that a change shows in review. */
export const GENERATED = join(ROOT, "tools/luau/generated");

function declarationOf(packageName: string): ModuleDeclaration {
	return {
		name: moduleNameOf(packageName),
		file: join(ROOT, "packages", packageName, "out/index.d.ts"),
		isBridge: BRIDGES.includes(packageName),
		offers: (name) => packageName !== "core" || CORE_EXPORTS.includes(name) || CORE_TYPES.includes(name),
	};
}

/** What the files of that folder should hold, by name. The packages must have been built. */
export function generatedFiles(): Map<string, string> {
	const modules = [...PIECES, ...BRIDGES].map(declarationOf);
	const program = readDeclarations(modules.map(({ file }) => file));
	const { source, exports } = generateTypes(program, modules, FORMS, HELPERS);
	return new Map([
		["Types.luau", source],
		["exports.json", `${JSON.stringify(exports, undefined, "\t")}\n`],
	]);
}
