import { findModule, INTERNAL, readCompiled, readSource, requireModule } from "./modules";
import { BRIDGES, CORE_EXPORTS, moduleNameOf, PIECES, RETURN_SEVERAL } from "./pieces";

function list(names: readonly string[]): string {
	return `{ ${names.map((name) => `"${name}"`).join(", ")} }`;
}

/** The source of a public ModuleScript: a comment, its types, some lines, and the value that it returns. */
function entry(path: string, comment: string, lines: readonly string[], value: string): string {
	const name = path || "Inlay";
	const types: string[] = JSON.parse(readSource("tools/luau/generated/exports.json"))[name];
	const paragraphs = [
		["--!nocheck", `-- ${comment}`, `local Types = ${requireModule(path, "Types")}`, ...lines],
		types,
		[`return (${value} :: any) :: Types.${name}Module\n`],
	];
	return paragraphs.flatMap((paragraph) => (paragraph.length > 0 ? paragraph.join("\n") : [])).join("\n\n");
}

function requireLibrary(from: string): string {
	return `local Library = ${requireModule(from, `${INTERNAL}/library`)}`;
}

/** The source of a piece's ModuleScript. */
export function pieceEntry(packageName: string): string {
	const [name, path] = [moduleNameOf(packageName), `${INTERNAL}/${packageName}`];
	const several = RETURN_SEVERAL.filter((exported) => readCompiled(path).includes(`exports.${exported} =`));
	const exports = several.length > 0 ? `Library.unpacking(exports, ${list(several)})` : "exports";
	return entry(
		name,
		`Inlay's ${packageName} piece, which loads only what it needs.`,
		[requireLibrary(name), `local exports = ${requireModule(name, path)}`],
		`Library.of(${exports}${packageName === "core" ? `, ${list(CORE_EXPORTS)}` : ""})`,
	);
}

/** The source of a bridge's ModuleScript. */
export function bridgeEntry(packageName: string): string {
	const name = moduleNameOf(packageName);
	return entry(
		name,
		`A function that takes your copy of ${name}, and returns Inlay's bridge to it.`,
		[`local bridge = ${requireModule(name, `${INTERNAL}/bridge`)}`],
		`bridge("${name}", ${findModule(name, `${INTERNAL}/${packageName}`)})`,
	);
}

/** The source of the root, `Inlay`. */
export function rootEntry(version: string): string {
	const pieces = PIECES.map(moduleNameOf).map((name) => `\t${requireModule("", name)},`);
	const bridges = BRIDGES.map(moduleNameOf).map((name) => `\t\tbridge${name} = ${requireModule("", name)},`);
	return entry(
		"",
		`Inlay ${version}: the functions of every piece in one table. To load less, require one of its children.`,
		[requireLibrary(""), "local libraries = {", ...pieces, "\t{", ...bridges, "\t},", "}"],
		"Library.join(libraries)",
	);
}
