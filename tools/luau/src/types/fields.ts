import ts from "typescript";

import { commentOf } from "./comments";
import { type Bound, type Context, type Reference, resolve, untranslatable } from "./context";
import { isNamedType, type NamedType, originOf } from "./declarations";
import { translateFunction } from "./functions";
import { forNewSolver } from "./new-solver";
import { type Field, union } from "./syntax";
import { translate } from "./translate";

/** The objects whose members are plain functions in TypeScript, and take a colon in Luau. */
const WITH_PLAIN_METHODS = ["Dialog", "DialogClient", "DialogServer", "NoticeHandle"];

function translateMember(member: ts.TypeElement, owner: string, context: Context): string {
	if (ts.isMethodSignature(member)) return translateFunction(member, context, "method");
	if (!ts.isPropertySignature(member) || member.type === undefined) throw untranslatable(member);
	if (!WITH_PLAIN_METHODS.includes(owner)) return translate(member.type, context);
	if (member.type.getText() === "Dispose") return "(self: {}) -> ()";
	return ts.isFunctionTypeNode(member.type)
		? translateFunction(member.type, context, "method")
		: translate(member.type, context);
}

function ownFields(members: readonly ts.TypeElement[], owner: string, context: Context): Field[] {
	const nameOf = (member: ts.TypeElement): string => member.name?.getText() ?? "";
	// A brand exists only for the TypeScript compiler.
	const names = [...new Set(members.map(nameOf))].filter((name) => !name.startsWith("_nominal_"));
	return names.map((name) => {
		const overloads = members.filter((member) => nameOf(member) === name);
		const [member, key] = [overloads[0], `${owner}.${name}`];
		const form = context.formOf(key, overloads);
		if (form === undefined && (overloads.length > 1 || !/^\w+$/.test(name))) throw untranslatable(member);
		const type = form === undefined ? translateMember(member, owner, context) : bindForm(form, context);
		const newSolver = context.forms[key]?.newSolver ?? forNewSolver(type);
		return { name, type, newSolver, isOptional: member.questionToken !== undefined, comment: commentOf(member) };
	});
}

/** Fills the type parameters of an inherited member into its form. */
function bindForm(form: string, { bound }: Context): string {
	return form.replace(/\b[A-Z]\w*/g, (name) => {
		const value = bound.get(name) ?? name;
		return typeof value === "string" ? value : translate(value.node, value.context);
	});
}

/** The fields of several types together. Of two with one name, the later wins. */
export function combine(parts: readonly Field[][]): Field[] {
	const byName = new Map<string, Field>();
	for (const field of parts.flat()) {
		byName.set(field.name, { ...field, comment: field.comment ?? byName.get(field.name)?.comment });
	}
	return [...byName.values()];
}

/** One table for a union of tables, since Luau neither completes nor checks a literal well against a union. */
function mergeArms(arms: readonly Field[][]): Field[] {
	return combine(arms).map((field) => {
		const all = arms.flat().filter(({ name }) => name === field.name);
		const isOptional = all.length < arms.length || all.some((one) => one.isOptional);
		return { ...field, type: union(all.map(({ type }) => type)), isOptional };
	});
}

/** The fields of a named type with all that it inherits, or undefined if it is not a table. */
export function fieldsOfNamed(type: NamedType, given: (string | Bound)[], outer: Context): Field[] | undefined {
	const bound = new Map<string, string | Bound>();
	const context = { ...outer, bound };
	type.typeParameters?.forEach(({ name, default: fallback }, index) => {
		bound.set(name.text, given[index] ?? (fallback ? { node: fallback, context } : "any"));
	});
	if (ts.isTypeAliasDeclaration(type)) return fieldsOf(type.type, context);

	const inherited = (type.heritageClauses?.[0].types ?? []).map((base) => {
		const fields = fieldsOf(base, context);
		if (fields === undefined) throw untranslatable(base);
		return fields;
	});
	return combine([...inherited, ownFields(type.members, type.name.text, context)]);
}

function fieldsOfReference(node: Reference, context: Context): Field[] | undefined {
	const { name, declaration } = resolve(node, context);
	const given = node.typeArguments ?? [];
	if (ts.isTypeParameterDeclaration(declaration)) {
		const bound = context.bound.get(name);
		return typeof bound === "object" ? fieldsOf(bound.node, bound.context) : undefined;
	}
	if (name === "Omit") {
		return fieldsOf(given[0], context)?.filter((field) => !given[1].getText().includes(`"${field.name}"`));
	}
	if (originOf(declaration) !== "inlay" || !isNamedType(declaration)) return undefined;
	const bounds = given.map((argument) => ({ node: argument, context }));
	return fieldsOfNamed(declaration, bounds, context);
}

/** The fields of a type, or undefined if it is not one table. */
export function fieldsOf(node: ts.TypeNode, context: Context): Field[] | undefined {
	if (ts.isTypeLiteralNode(node)) return ownFields(node.members, "", context);
	if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) return fieldsOfReference(node, context);
	if (!ts.isUnionTypeNode(node) && !ts.isIntersectionTypeNode(node)) return undefined;

	const isTable = (part: ts.TypeNode): boolean => {
		const type = context.checker.getTypeFromTypeNode(part);
		return type.getCallSignatures().length === 0 && (ts.isTypeLiteralNode(part) || ts.isTypeReferenceNode(part));
	};
	if (!node.types.every(isTable)) return undefined;
	const parts = node.types.map((part) => fieldsOf(part, context));
	if (!parts.every((part) => part !== undefined)) return undefined;
	if (ts.isIntersectionTypeNode(node)) return combine(parts);
	// A union with a tag stays one, so that testing the tag narrows it.
	return parts.flat().some(({ type }) => /^"\w+"$/.test(type)) ? undefined : mergeArms(parts);
}
