import ts from "typescript";

import { declarationsOf, errorAt, fingerprint, type NamedType } from "./declarations";
import type { Field } from "./syntax";

/** What a hand-written form can build on. */
export interface Parts {
	/** The translated fields of one of the packages' types, whose parameters stand for the Luau types given. */
	fieldsOf(name: string, ...typeArguments: string[]): Field[];
	readonly checker: ts.TypeChecker;
	translate(node: ts.TypeNode): string;
}

/** The Luau form of something that cannot be translated, or that Luau's solvers need said in another way. */
export interface Form {
	/** The fingerprint of the declaration that it was written for. */
	readonly of: string;
	/** A type's parameters, where they differ from TypeScript's. */
	readonly parameters?: readonly string[];
	readonly luau: string | ((parts: Parts) => string);
	/** An export's or a member's form for the new solver, where one form cannot serve both. */
	readonly newSolver?: string;
}

/** What a translation works with. */
export interface Context {
	readonly checker: ts.TypeChecker;
	readonly forms: Record<string, Form | undefined>;
	/** The hand-written form of a type, an export or an `Interface.member`, if it has one. */
	formOf(key: string, declarations: readonly ts.Node[]): string | undefined;
	/** Sees that a type is declared in the output, and returns how many parameters it has there. */
	declare(type: NamedType): number;
	/** What the type parameters in reach stand for. One that is missing stands for itself. */
	readonly bound: ReadonlyMap<string, string | Bound>;
}

/** A type argument, and the context in which it was written. */
export interface Bound {
	readonly node: ts.TypeNode;
	readonly context: Context;
}

/** A use of a named type: `Source<T>`, also after `extends`. */
export type Reference = ts.TypeReferenceNode | ts.ExpressionWithTypeArguments;

/** The name that a reference uses, and what it declares. */
export function resolve(node: Reference, { checker }: Context): { name: string; declaration: ts.Declaration } {
	const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
	const all = declarationsOf(checker, checker.getSymbolAtLocation(name));
	const declaration = all.find((candidate) => !ts.isVariableDeclaration(candidate));
	if (declaration === undefined) throw errorAt(node, `${name.getText()} is not declared. Build the packages.`);
	return { name: name.getText(), declaration };
}

/** Throws unless a form was written for these very declarations. */
export function checkCurrent(key: string, form: Form, declarations: readonly ts.Node[]): void {
	const current = fingerprint(declarations);
	if (form.of === current) return;
	const advice = `Make its Luau form in tools/luau/src/types/forms.ts agree, and set its "of" to "${current}".`;
	throw errorAt(declarations[0], `${key} has changed. ${advice}`);
}

/** The error for a construct that has no translation. */
export function untranslatable(node: ts.Node): Error {
	const advice = "Give its declaration a form in tools/luau/src/types/forms.ts.";
	return errorAt(node, `Luau has no form for \`${node.getText().split("\n")[0]}\`. ${advice}`);
}
