import ts from "typescript";

import { commentOf } from "./comments";
import { checkCurrent, type Context, type Form, type Parts } from "./context";
import { errorAt, isNamedType, type NamedType, originOf } from "./declarations";
import { fieldsOfNamed } from "./fields";
import { translatePack } from "./functions";
import { table } from "./syntax";
import { translate } from "./translate";

/** A named Luau type. Its parameters have their defaults, as in `T = any`. */
export interface Alias {
	readonly parameters: readonly string[];
	readonly type: string;
	readonly comment?: string;
}

/** Types that only the Luau side has, by name. */
export type Helpers = Record<string, (Omit<Alias, "type"> & Pick<Form, "luau">) | undefined>;

/** The named types of one output. Each is translated when it is first needed. */
export class Aliases implements Context {
	readonly checker: ts.TypeChecker;
	readonly bound = new Map<string, string>();
	readonly translated = new Map<string, Alias>();
	private readonly started = new Map<string, NamedType>();
	private readonly usedForms = new Set<string>();
	private readonly candidates: NamedType[];

	constructor(
		program: ts.Program,
		readonly forms: Record<string, Form | undefined>,
		private readonly helpers: Helpers,
	) {
		this.checker = program.getTypeChecker();
		const files = program.getSourceFiles().filter((file) => originOf(file) === "inlay");
		this.candidates = files.flatMap(({ statements }) => statements.filter(isNamedType));
	}

	readonly formOf = (key: string, declarations: readonly ts.Node[]): string | undefined => {
		const form = this.forms[key];
		if (form === undefined) return undefined;
		checkCurrent(key, form, declarations);
		this.usedForms.add(key);
		return this.write(form, declarations[0]);
	};

	readonly declare = (type: NamedType): number => {
		const name = type.name.text;
		const earlier = this.started.get(name);
		if (earlier === undefined) {
			this.started.set(name, type);
			const parameters = this.forms[name]?.parameters ?? this.parametersOf(type);
			this.translated.set(name, { parameters, type: this.bodyOf(type), comment: commentOf(type) });
		} else if (earlier.getText() !== type.getText()) {
			throw errorAt(type, `Two types are named ${name}, and Luau users get them side by side. Rename one.`);
		}
		return (this.forms[name]?.parameters ?? type.typeParameters ?? []).length;
	};

	/** Declares the helpers that some Luau names. */
	declareHelpersIn(luau: string): void {
		for (const name of namesIn(luau)) {
			const helper = this.helpers[name];
			if (helper === undefined || this.translated.has(name)) continue;
			// It is entered first, since it may name itself.
			this.translated.set(name, { ...helper, type: "" });
			this.translated.set(name, { ...helper, type: this.write(helper) });
		}
	}

	/** Throws if a form or a helper was never needed. */
	checkAllUsed(): void {
		const unused = [
			...Object.keys(this.forms).filter((key) => !this.usedForms.has(key)),
			...Object.keys(this.helpers).filter((name) => !this.translated.has(name)),
		];
		if (unused.length > 0)
			throw new Error(`Nothing uses ${unused.join(", ")}. Remove it from tools/luau/src/types.`);
	}

	private find(name: string): NamedType {
		const matches = this.candidates.filter((type) => type.name.text === name);
		const found = this.started.get(name) ?? (matches.length === 1 ? matches[0] : undefined);
		if (found === undefined)
			throw new Error(`A Luau form uses ${name}, but ${matches.length} types have that name.`);
		return found;
	}

	/** The text of a form or a helper. The types that it names are declared too. */
	private write({ luau }: Pick<Form, "luau">, replaced?: ts.Node): string {
		const parts: Parts = {
			checker: this.checker,
			fieldsOf: (name, ...typeArguments) => fieldsOfNamed(this.find(name), typeArguments, this) ?? [],
			translate: (node) => translate(node, this),
		};
		const text = typeof luau === "string" ? luau : luau(parts);
		this.declareHelpersIn(text);
		const generics = replaced && isNamedType(replaced) ? replaced.typeParameters : undefined;
		for (const name of namesIn(text)) {
			if (generics?.some((generic) => generic.name.text === name)) continue;
			if (this.candidates.some((type) => type.name.text === name)) this.declare(this.find(name));
		}
		return text;
	}

	private parametersOf({ typeParameters }: NamedType): string[] {
		return (typeParameters ?? []).map(({ name, constraint, default: fallback }) => {
			const isPack = constraint?.getText() === "unknown[]";
			const value = fallback && (isPack ? translatePack(fallback, this) : translate(fallback, this));
			return `${name.text}${isPack ? "..." : ""}${value ? ` = ${value}` : ""}`;
		});
	}

	private bodyOf(type: NamedType): string {
		const form = this.formOf(type.name.text, [type]);
		if (form !== undefined) return form;
		if (ts.isTypeAliasDeclaration(type)) return translate(type.type, this);
		const own = (type.typeParameters ?? []).map(({ name }) => name.text);
		return table(fieldsOfNamed(type, own, this)!);
	}
}

/** The names of the types that some Luau uses, and of its type parameters. */
export function namesIn(luau: string): Set<string> {
	return new Set(luau.replace(/---.*|"[^"]*"|\w+:|Enum\.\w+/g, "").match(/\b[A-Z]\w*/g));
}
