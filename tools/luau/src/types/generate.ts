import ts from "typescript";

import { type Alias, Aliases, type Helpers, namesIn } from "./aliases";
import { commentOf } from "./comments";
import { type Form, untranslatable } from "./context";
import { declarationsOf, isNamedType } from "./declarations";
import { translateFunction } from "./functions";
import { forNewSolver, readOnlyCopies, WITHOUT_FUNCTIONS } from "./new-solver";
import { angled, commented, type Field, table } from "./syntax";
import { translate } from "./translate";

/** A public ModuleScript, and the declarations of what it exports. */
export interface ModuleDeclaration {
	readonly name: string;
	readonly file: string;
	/** Whether it is a function that takes a framework and returns the exports. */
	readonly isBridge?: boolean;
	/** Whether Luau users get an export. By default they get all. */
	readonly offers?: (exported: string) => boolean;
}

/** The Luau types of a bundle. */
export interface LuauTypes {
	/** The source of the `Types` ModuleScript. What a module returns has the type `<name>Module` there. */
	readonly source: string;
	/** For each module and for `Inlay`, the lines by which it exports its types. */
	readonly exports: Record<string, string[]>;
}

/** Unchecked, since it can name an enum that is newer than the user's editor. Its types hold all the same. */
const HEADER = "--!nocheck\n-- Inlay's types, generated from its TypeScript declarations by `npm run api`.";

function translateValue(name: string, declarations: ts.Declaration[], aliases: Aliases): string {
	const [declaration] = declarations;
	const form = aliases.formOf(name, declarations);
	if (form !== undefined) return form;
	if (declarations.length > 1) throw untranslatable(declarations[1]);
	if (ts.isFunctionDeclaration(declaration)) return translateFunction(declaration, aliases, "function");
	if (ts.isVariableDeclaration(declaration) && declaration.type) return translate(declaration.type, aliases);
	throw untranslatable(declaration);
}

/** Translates what a module exports: its values as fields, and the names of its types. */
function readModule(module: ModuleDeclaration, program: ts.Program, aliases: Aliases): [Field[], string[]] {
	const file = program.getSourceFile(module.file);
	if (file === undefined) throw new Error(`${module.file} is missing. Run "npm run build -- packages".`);
	const { checker } = aliases;
	const [fields, typeNames]: [Field[], string[]] = [[], []];
	for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(file)!)) {
		if (module.offers?.(symbol.name) === false) continue;
		const declarations = declarationsOf(checker, symbol);
		const [first] = declarations;
		if (isNamedType(first)) {
			aliases.declare(first);
			typeNames.push(first.name.text);
		} else {
			const type = translateValue(symbol.name, declarations, aliases);
			const newSolver = aliases.forms[symbol.name]?.newSolver ?? forNewSolver(type);
			fields.push({ name: symbol.name, type, newSolver, comment: commentOf(first) });
		}
	}
	return [fields, typeNames];
}

/** Each alias after those that it uses, since the old solver does not fill in a generic type that is yet to come. */
function inOrderOfUse(all: ReadonlyMap<string, Alias>): string[] {
	const [seen, ordered] = [new Set<string>(), [] as string[]];
	const visit = (name: string): void => {
		const alias = all.get(name);
		if (alias === undefined || seen.has(name)) return;
		seen.add(name);
		namesIn(`${alias.parameters.join()} ${alias.type}`).forEach(visit);
		ordered.push(commented(alias.comment, `export type ${name}${angled(alias.parameters)} = ${alias.type}`));
	};
	[...all.keys()].sort().forEach(visit);
	return ordered;
}

function exportLine(name: string, { parameters }: Alias): string {
	const passed = parameters.map((parameter) => parameter.split(" = ")[0]);
	return `export type ${name}${angled(parameters)} = Types.${name}${angled(passed)}`;
}

/** Translates some modules' exports. Throws for anything without a Luau form, and for a form that is out of date. */
export function generateTypes(
	program: ts.Program,
	modules: readonly ModuleDeclaration[],
	forms: Record<string, Form | undefined>,
	helpers: Helpers,
): LuauTypes {
	const aliases = new Aliases(program, forms, helpers);
	const [moduleTypes, typeNames] = [new Map<string, string>(), new Map<string, string[]>()];
	const rootFields = new Map<string, Field>();

	for (const module of modules) {
		const [fields, names] = readModule(module, program, aliases);
		const { name, isBridge } = module;
		// Studio sets no Source past 200,000 characters, so of a piece and the root only the root has the comments.
		const bare = fields.map((field) => ({ ...field, comment: undefined }));
		moduleTypes.set(name, isBridge ? `(${name.toLowerCase()}: any) -> ${table(fields)}` : table(bare));
		typeNames.set(name, names);
		const comment = `Takes your copy of ${name}, and returns the bridge to it.`;
		const inRoot = isBridge ? [{ name: `bridge${name}`, type: `${name}Module`, comment }] : fields;
		for (const field of inRoot) rootFields.set(field.name, field);
	}
	moduleTypes.set("Inlay", table([...rootFields.values()]));
	typeNames.set("Inlay", [...new Set([...typeNames.values()].flat())]);

	const moduleLines = [...moduleTypes].map(([name, type]) => `export type ${name}Module = ${type}`);
	const used = [...moduleLines, ...[...aliases.translated.values()].map(({ type }) => type)].join("\n");
	aliases.declareHelpersIn(used);
	aliases.checkAllUsed();

	const all = new Map([...aliases.translated, ...readOnlyCopies(namesIn(used), aliases.translated)]);
	const linesOf = (names: string[]): string[] =>
		names.sort().map((name) => exportLine(name, aliases.translated.get(name)!));
	return {
		source: [HEADER, WITHOUT_FUNCTIONS, ...inOrderOfUse(all), ...moduleLines, "return {}\n"].join("\n\n"),
		exports: Object.fromEntries([...typeNames].map(([name, names]) => [name, linesOf(names)])),
	};
}
