import { createHash } from "node:crypto";
import { join, relative } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";
import ts from "typescript";

/** A declaration that gives a type a name. */
export type NamedType = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

/** Whose a declaration is: Inlay's, Roblox's, the TypeScript library's, or a framework's. */
export type Origin = "inlay" | "engine" | "language" | "framework";

/** Reads declaration files, with the typings that roblox-ts gives every game. */
export function readDeclarations(files: readonly string[]): ts.Program {
	return ts.createProgram(files, {
		module: ts.ModuleKind.Preserve,
		moduleResolution: ts.ModuleResolutionKind.Bundler,
		noLib: true,
		strict: true,
		typeRoots: [join(ROOT, "packages/core/node_modules/@rbxts")],
		types: ["types", "compiler-types"],
	});
}

/** Tells whose a node is by the file that holds it. */
export function originOf(node: ts.Node): Origin {
	const packageName = /.*\/node_modules\/(@?[^/]+\/[^/]+)/.exec(node.getSourceFile().fileName)?.[1];
	if (packageName === undefined) return "inlay";
	if (packageName === "@rbxts/types") return "engine";
	return packageName === "@rbxts/compiler-types" ? "language" : "framework";
}

/** Whether a node is an interface or a type alias. */
export function isNamedType(node: ts.Node): node is NamedType {
	return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** What a symbol stands for, behind any imports and exports. An overloaded function has several declarations. */
export function declarationsOf(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Declaration[] {
	const isAlias = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Alias) !== 0;
	return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
}

/** A short hash of some declarations, which changes when anything but their comments and spacing does. */
export function fingerprint(nodes: readonly ts.Node[]): string {
	const text = nodes.map((node) => node.getText().replace(/\/\*[^]*?\*\/|\s/g, "")).join();
	return createHash("sha256").update(text).digest("hex").slice(0, 6);
}

/** An error about a node, which says where it is. */
export function errorAt(node: ts.Node, message: string): Error {
	const file = node.getSourceFile();
	const { line } = file.getLineAndCharacterOfPosition(node.getStart());
	return new Error(`${relative(ROOT, file.fileName)}:${line + 1}: ${message}`);
}
