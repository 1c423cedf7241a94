import ts from "typescript";

import { type Context, type Reference, resolve, untranslatable } from "./context";
import { isNamedType, originOf } from "./declarations";
import { fieldsOf } from "./fields";
import { translateFunction, translatePack } from "./functions";
import { angled, table, union } from "./syntax";

const KEYWORDS: Partial<Record<ts.SyntaxKind, string>> = {
	[ts.SyntaxKind.BooleanKeyword]: "boolean",
	[ts.SyntaxKind.NeverKeyword]: "nil",
	[ts.SyntaxKind.NumberKeyword]: "number",
	[ts.SyntaxKind.StringKeyword]: "string",
	[ts.SyntaxKind.TypePredicate]: "boolean",
	[ts.SyntaxKind.UndefinedKeyword]: "nil",
	// Fields are invariant in Luau, so one of type `unknown` would match no other.
	[ts.SyntaxKind.UnknownKeyword]: "any",
	[ts.SyntaxKind.VoidKeyword]: "nil",
};

/** The types that roblox-ts itself declares, given their translated arguments. */
const LANGUAGE_TYPES: Record<string, ((first: string, second: string) => string) | undefined> = {
	Array: (item) => `{ ${item} }`,
	defined: () => "any",
	NoInfer: (type) => type,
	NonNullable: (type) => type,
	Promise: (value) => `Promise<${value}>`,
	Readonly: (type) => type,
	ReadonlyArray: (item) => `{ ${item} }`,
	Record: (key, value) => `{ [${key}]: ${value} }`,
	thread: () => "thread",
};

/** Whether only one Luau type fits. An enum counts, but a class has subclasses and a union has its arms. */
function isExact(node: ts.TypeNode, { checker }: Context): boolean {
	const type = checker.getTypeFromTypeNode(node);
	if ((type.flags & ts.TypeFlags.Boolean) !== 0 || node.getText().startsWith("Enum.")) return true;
	return !type.isUnion() && type.getProperty("_nominal_Instance") === undefined;
}

function translateReference(node: Reference, context: Context): string {
	const { name, declaration } = resolve(node, context);
	if (ts.isTypeParameterDeclaration(declaration)) {
		const bound = context.bound.get(name) ?? name;
		return typeof bound === "string" ? bound : translate(bound.node, bound.context);
	}

	const origin = originOf(declaration);
	if (origin === "framework") return "any";
	const nodes = node.typeArguments ?? [];
	const parameters = isNamedType(declaration) ? declaration.typeParameters : undefined;
	const given = nodes.map((argument, index) =>
		parameters?.[index].constraint?.getText() === "unknown[]"
			? translatePack(argument, context)
			: translate(argument, context),
	);
	const languageType = origin === "inlay" ? undefined : LANGUAGE_TYPES[name];
	if (languageType !== undefined) return languageType(given[0], given[1]);
	if (origin === "engine" && given.length === 0) {
		// Roblox has no name for the aliases of @rbxts/types, such as ContentId.
		const isOwnAlias = ts.isTypeAliasDeclaration(declaration) && !name.startsWith("Enum.");
		return isOwnAlias ? translate(declaration.type, context) : name;
	}
	if (origin !== "inlay" || !isNamedType(declaration)) throw untranslatable(node);

	const count = context.declare(declaration);
	if (name === "Source" && !isExact(nodes[0], context)) return `WideSource<${given[0]}>`;
	const needsBrackets = count > 0 && given.length === 0;
	return declaration.name.text + (needsBrackets ? "<>" : angled(given.slice(0, count)));
}

/** `Enum.EasingStyle["Name"]` is the union of its items' names. */
function translateItemNames(node: ts.IndexedAccessTypeNode, { checker }: Context): string {
	const type = checker.getTypeFromTypeNode(node);
	if (!type.isUnion() || !type.types.every((arm) => arm.isStringLiteral())) throw untranslatable(node);
	return union(type.types.map((arm) => checker.typeToString(arm)).sort());
}

/** The Luau type for a TypeScript type. Throws if there is none. */
export function translate(node: ts.TypeNode, context: Context): string {
	const keyword = KEYWORDS[node.kind];
	if (keyword !== undefined) return keyword;
	if (ts.isLiteralTypeNode(node) && /^("|true|false)/.test(node.getText())) return node.getText();
	if (ts.isParenthesizedTypeNode(node)) return translate(node.type, context);
	if (ts.isArrayTypeNode(node)) return `{ ${translate(node.elementType, context)} }`;
	if (ts.isFunctionTypeNode(node)) return translateFunction(node, context, "callback");
	if (ts.isIndexedAccessTypeNode(node)) return translateItemNames(node, context);
	if (ts.isTypeReferenceNode(node)) return translateReference(node, context);

	const fields = fieldsOf(node, context);
	if (fields !== undefined) return table(fields);
	if (ts.isUnionTypeNode(node)) return union(node.types.map((arm) => translate(arm, context)));
	throw untranslatable(node);
}
