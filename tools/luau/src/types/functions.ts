import ts from "typescript";

import { type Context, untranslatable } from "./context";
import { angled, optional } from "./syntax";
import { translate } from "./translate";

/** Who calls a function: the user, with a dot or a colon, or Inlay. */
export type Role = "function" | "method" | "callback";

/** The type pack for a list of arguments: a tuple, or a type parameter that stands for one. */
export function translatePack(node: ts.TypeNode, context: Context): string {
	if (ts.isTupleTypeNode(node)) {
		const items = node.elements.map((item) => translate(ts.isNamedTupleMember(item) ? item.type : item, context));
		return `(${items.join(", ")})`;
	}
	const name = translate(node, context);
	if (!/^\w+$/.test(name)) throw untranslatable(node);
	return name === "any" ? "...any" : `${name}...`;
}

function translateResult(node: ts.TypeNode, context: Context, role: Role): string {
	if (node.kind === ts.SyntaxKind.VoidKeyword) return "()";
	if (ts.isTypeReferenceNode(node) && node.typeName.getText() === "LuaTuple") {
		return translatePack(node.typeArguments![0], context);
	}
	if (role !== "callback") return translate(node, context);
	// Only `...any` lets a function return a value on some paths and nothing on others.
	if (/^unknown$|\bvoid\b/.test(node.getText())) return "...any";
	// The new solver would spread an `any` here to the callback's other types.
	return node.getText() === "defined" ? "unknown" : translate(node, context);
}

/**
 * Luau has no bounds on type parameters, and infers them from arguments alone. So one that is bounded by a class or
 * by `string` gives way to its bound, and one that no required argument mentions to `any`.
 */
function standIn(
	{ name, constraint }: ts.TypeParameterDeclaration,
	node: ts.SignatureDeclaration,
	context: Context,
): string | undefined {
	const bound = constraint?.getText();
	// Callbacks will take the Instance as a subclass, and index its children.
	if (bound === "Instance") return "any";
	if (bound === "GuiObject" || bound === "string") return bound;
	const mention = new RegExp(`\\b${name.text}\\b`);
	const required = node.parameters.filter(({ questionToken }) => !questionToken);
	const isInferred = required.some((parameter) => mention.test(translateParameter(parameter, context)));
	return isInferred ? undefined : "any";
}

function translateParameter(parameter: ts.ParameterDeclaration, context: Context): string {
	const { type, dotDotDotToken, questionToken } = parameter;
	if (type === undefined) throw untranslatable(parameter);
	if (dotDotDotToken) return translatePack(type, context);
	const isLast = parameter === parameter.parent.parameters.at(-1);
	const generic = parameter.parent.typeParameters?.find(({ name }) => name.text === type.getText());
	const translated = generic?.constraint?.getText() === "Instance" ? "Instance" : translate(type, context);
	// Against `Options?`, the old solver refuses a field that holds a State or a subclass. A variadic can be left out too.
	if (questionToken && isLast && /Options\b/.test(translated)) return `...${translated}`;
	return `${parameter.name.getText()}: ${questionToken ? optional(translated) : translated}`;
}

/** The Luau type of a function. */
export function translateFunction(node: ts.SignatureDeclaration, outer: Context, role: Role): string {
	const [bound, generics] = [new Map(outer.bound), [] as string[]];
	for (const generic of node.typeParameters ?? []) {
		const replacement = standIn(generic, node, outer);
		bound.set(generic.name.text, replacement ?? generic.name.text);
		if (replacement === undefined) generics.push(generic.name.text);
	}
	const context = { ...outer, bound };
	if (node.type === undefined || node.parameters[0]?.name.getText() === "this") throw untranslatable(node);

	const parameters = node.parameters.map((parameter) => translateParameter(parameter, context));
	// One type for every `self` keeps an inherited method equal to the original, so that a State is a Readable.
	if (role === "method") parameters.unshift("self: {}");
	return `${angled(generics)}(${parameters.join(", ")}) -> ${translateResult(node.type, context, role)}`;
}
