import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { filesUnder, robloxPackages, ROOT } from "@inlay/sim-host/workspace";

/** The package that a new one is copied from. */
const MODEL = "spring";

const FILES = ["tsconfig.json", "src/index.ts", "src/specs", "type-tests/tsconfig.json"];
const SAME_FIELDS = ["license", "main", "types", "files", "publishConfig"];
const OWN_FIELDS = ["name", "version", "description", "keywords", "repository", "scripts"];

/** Core defines the checks that take a package's name, and testing's messages come from the simulator. */
const WITHOUT_NAME_FILE = ["core", "testing"];

const textOf = (name: string, file: string) => readFileSync(join(ROOT, "packages", name, file), "utf8");
const manifestOf = (name: string) => JSON.parse(textOf(name, "package.json"));

for (const name of robloxPackages()) {
	test(`${name} has the files of every package`, () => {
		const has = (file: string) => existsSync(join(ROOT, "packages", name, file));
		assert.deepEqual(
			FILES.filter((file) => !has(file)),
			[],
		);
		assert.ok(has("type-tests/types.ts") || has("type-tests/types.tsx"), "type tests start in type-tests/types.ts");
		assert.equal(textOf(name, "LICENSE"), readFileSync(join(ROOT, "LICENSE"), "utf8"));
	});

	test(`${name} has the manifest of every package`, () => {
		const [manifest, model] = [manifestOf(name), manifestOf(MODEL)];
		const fields = Object.keys(manifest).filter((field) => !/dependencies/i.test(field));
		assert.deepEqual(fields.sort(), [...SAME_FIELDS, ...OWN_FIELDS].sort());
		for (const field of SAME_FIELDS) assert.deepEqual(manifest[field], model[field], field);
		assert.equal(manifest.name, `@rbxts/inlay-${name}`);
		assert.equal(manifest.repository.directory, `packages/${name}`);
		assert.deepEqual(manifest.scripts, { ...model.scripts, test: model.scripts.test.replace(MODEL, name) });
	});

	test(`${name} has the README of every package`, () => {
		const readme = textOf(name, "README.md");
		const headings = [...readme.matchAll(/^## (.+)$/gm)].map(([, heading]) => heading);
		assert.deepEqual(headings.slice(0, 2), ["Install", "A first example"]);
		assert.equal(headings.filter((heading) => heading !== "Rare cases").at(-1), "Reference");
		assert.ok(!headings.includes("Limits"), "remove a limit's cause, or list it under Rare cases");
	});

	if (WITHOUT_NAME_FILE.includes(name)) continue;
	test(`${name} names itself in src/package-name.ts`, () => {
		const declaring = filesUnder(join(ROOT, "packages", name, "src")).filter(
			(file) => /\.tsx?$/.test(file) && textOf(name, `src/${file}`).includes("const PACKAGE ="),
		);
		assert.deepEqual(declaring, ["package-name.ts"]);
		assert.ok(textOf(name, "src/package-name.ts").includes(`PACKAGE = "${name}"`));
	});
}
