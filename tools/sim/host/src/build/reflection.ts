import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";

/** A class, in the form that the engine's `host.ts` describes. */
export interface ReflectedClass {
	superclass?: string;
	creatable?: boolean;
	service?: boolean;
	members: Record<string, string>;
}

/** The engine's API surface. */
export interface Reflection {
	classes: Record<string, ReflectedClass>;
	enums: Record<string, Record<string, number | string>>;
}

function parseTypes(file: string): ts.SourceFile {
	const path = createRequire(import.meta.url).resolve(`@rbxts/types/include/generated/${file}`);
	return ts.createSourceFile(file, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
}

/** The typings rename `Object`, which TypeScript has a use for. */
function className(typeName: string): string {
	return typeName === "RBXObject" ? "Object" : typeName;
}

function nameOf(member: ts.TypeElement): string {
	return member.name?.getText().replaceAll('"', "") ?? "";
}

function valueType(type: ts.TypeNode | undefined): string {
	const text = className(type?.getText().replace(" | undefined", "") ?? "unknown");
	return text === "ContentId" ? "string" : text;
}

function describeMember(member: ts.TypeElement): string {
	if (ts.isGetAccessorDeclaration(member)) return `readonly ${valueType(member.type)}`;
	if (ts.isSetAccessorDeclaration(member)) return valueType(member.parameters[0].type);
	if (!ts.isPropertySignature(member)) return "method";
	const type = valueType(member.type);
	if (type.startsWith("RBXScriptSignal") || nameOf(member) === "Changed") return "event";
	if (type.includes("=>") || type === "Callback") return "callback";
	return member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword) ? `readonly ${type}` : type;
}

function readClasses(): Reflection["classes"] {
	const interfaces = parseTypes("None.d.ts").statements.filter(ts.isInterfaceDeclaration);
	const listedIn = (list: string): Set<string> =>
		new Set(interfaces.find(({ name }) => name.text === list)?.members.map(nameOf));
	const [services, creatable] = [listedIn("Services"), listedIn("CreatableInstances")];

	const classes: Reflection["classes"] = {};
	for (const declaration of interfaces) {
		const members = declaration.members.filter((member) => !nameOf(member).startsWith("_nominal_"));
		if (members.length === declaration.members.length) continue;
		const name = className(declaration.name.text);
		const superclass = declaration.heritageClauses?.[0].types[0].expression.getText();
		classes[name] = {
			superclass: superclass && className(superclass),
			creatable: creatable.has(name) || undefined,
			service: services.has(name) || undefined,
			// A setter follows its getter, and so replaces the read-only entry.
			members: Object.fromEntries(members.map((member) => [nameOf(member), describeMember(member)])),
		};
	}
	return classes;
}

function statementsOf(namespace: ts.ModuleDeclaration): readonly ts.Statement[] {
	return (namespace.body as ts.ModuleBlock).statements;
}

function readItems(namespace: ts.ModuleDeclaration): Record<string, number | string> {
	const items: Record<string, number | string> = {};
	for (const statement of statementsOf(namespace)) {
		if (ts.isInterfaceDeclaration(statement)) {
			const value = statement.members.find((member) => nameOf(member) === "Value") as ts.PropertySignature;
			items[statement.name.text] = Number(valueType(value.type));
		} else if (ts.isVariableStatement(statement)) {
			const [{ name, type }] = statement.declarationList.declarations;
			items[name.getText()] ??= valueType(type);
		}
	}
	return items;
}

/** Reads every class, member and enum from `@rbxts/types`. */
export function readReflection(): Reflection {
	const enums = parseTypes("enums.d.ts")
		.statements.filter(ts.isModuleDeclaration)
		.flatMap((root) => statementsOf(root).filter(ts.isModuleDeclaration))
		.map((namespace) => [namespace.name.text, readItems(namespace)]);
	return { classes: readClasses(), enums: Object.fromEntries(enums) };
}
