import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { withFiles } from "@inlay/files/with-files";

import { buildBundle } from "../src/bundle";
import { toModelFile } from "../src/model";
import { readSource } from "../src/modules";
import type { Form } from "../src/types/context";
import { readDeclarations } from "../src/types/declarations";
import { generateTypes } from "../src/types/generate";
import { GENERATED, generatedFiles } from "../src/types/index";
import { testCases } from "./run-cases";

const SAMPLES: Record<string, string> = {
	plain: `
		export {};
		interface Base<T> {
			/**
			 * Gives \`undefined\` at first.
			 * @example base.get()
			 */
			get(): T | undefined;
		}
		export interface Counter extends Base<number> { readonly onStep?: (by: number) => void }
		export declare function count(mode: "up" | "down", steps?: ReadonlyArray<UDim2>): Counter;`,
	conditional: "export type Width<T> = T extends number ? number : UDim;",
	changed: "export type Width<T> = T extends string ? number : UDim;",
	commented: "export type Width<T> =\n\t/** A number stays one. */ T extends number ? number : UDim;",
	overloaded: "export declare function size(): number;\nexport declare function size(of: string): UDim;",
	class: "export declare class Widget {}",
};

const files = Object.fromEntries(Object.entries(SAMPLES).map(([name, text]) => [`${name}.d.ts`, text]));
const [folder, program] = await withFiles(files, (folder) => {
	return [folder, readDeclarations(Object.keys(files).map((name) => join(folder, name)))] as const;
});

function generate(sample: string, forms: Record<string, Form> = {}): ReturnType<typeof generateTypes> {
	return generateTypes(program, [{ name: "Sample", file: join(folder, `${sample}.d.ts`) }], forms, {});
}

test("types: the committed ones are those of the declarations", () => {
	for (const [name, text] of generatedFiles()) {
		assert.ok(readFileSync(join(GENERATED, name), "utf8") === text, `${name} is out of date. Run "npm run api".`);
	}
});

test("types: an interface gets its inherited members and their comments, without examples", () => {
	const { source, exports } = generate("plain");
	const counter = "\t--- Gives `nil` at first.\n\tget: (self: {}) -> number?,\n\tonStep: ((by: number) -> ())?,";
	assert.ok(source.includes(`export type Counter = {\n${counter}\n}`), source);
	assert.ok(source.includes('count: (mode: "up" | "down", steps: { UDim2 }?) -> Counter,'), source);
	assert.deepEqual(exports.Inlay, ["export type Counter = Types.Counter"]);
});

test("types: what has no Luau form is refused, with its place", () => {
	assert.throws(() => generate("conditional"), /conditional\.d\.ts:1: Luau has no form for `T extends number/);
	assert.throws(() => generate("overloaded"), /overloaded\.d\.ts:2: Luau has no form/);
	assert.throws(() => generate("class"), /Luau has no form for `export declare class Widget/);
});

test("types: a hand-written form holds until its declaration changes or goes", () => {
	const forms = { Width: { of: "a00175", luau: "number | UDim" } };
	assert.match(generate("conditional", forms).source, /export type Width<T> = number \| UDim\n/);
	assert.match(generate("commented", forms).source, /export type Width<T> = number \| UDim\n/);
	assert.throws(() => generate("changed", forms), /Width has changed.*set its "of" to "\w{6}"/);
	assert.throws(() => generate("plain", forms), /Nothing uses Width/);
});

const MODULE_TYPE = /^export type (\w+)Module = \{$([^]*?)^\}/gm;
const typedNames = [...readSource("tools/luau/generated/Types.luau").matchAll(MODULE_TYPE)].map(([, name, body]) => {
	const fields = [...body.matchAll(/^\t(\w+): /gm)].map(([, field]) => field);
	return `${name} = "${fields.sort().join(" ")}"`;
});

testCases("types", () => ({
	"Inlay.rbxm": toModelFile(buildBundle()),
	"typedNames.luau": `return { ${typedNames.join(", ")} }`,
}));
