import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { readManifest, ROOT } from "@inlay/sim-host/workspace";

import { scenarioOf } from "../install-tests/game";
import { folderOf, PACKAGES, PREFIX } from "../src/packages";

const VARYING = ["version", "description", "keywords", "dependencies", "peerDependencies", "devDependencies"];

for (const name of PACKAGES) {
	test(`${name} has the same manifest and licence as the others`, () => {
		const manifest = JSON.parse(readFileSync(join(folderOf(name), "package.json"), "utf8"));
		assert.match(manifest.description, /^[A-Z].+\.$/);
		assert.deepEqual(manifest.keywords.slice(0, 4), ["roblox", "roblox-ts", "ui", "inlay"]);
		for (const field of VARYING) delete manifest[field];
		assert.deepEqual(manifest, {
			name: PREFIX + name,
			license: "MIT",
			repository: { type: "git", directory: `packages/${name}` },
			main: "out/init.luau",
			types: "out/index.d.ts",
			files: ["out", "!out/specs", "CHANGELOG.md"],
			publishConfig: { access: "public" },
			scripts: {
				build: "rbxtsc",
				typecheck: "tsc -p type-tests",
				lint: "eslint --max-warnings 0 .",
				test: `tsx ../../tools/sim/host/src/cli/test.ts ${name}`,
			},
		});
		assert.equal(
			readFileSync(join(folderOf(name), "LICENSE"), "utf8"),
			readFileSync(join(ROOT, "LICENSE"), "utf8"),
		);
	});

	test(`${name} has an install scenario`, () => {
		assert.ok(Object.values(scenarioOf(name)).join().includes(`print("${name} works")`));
	});
}

test("the root depends on what the packages that it carries depend on", () => {
	const workspace = readFileSync(join(ROOT, "pnpm-workspace.yaml"), "utf8");
	const needed = PACKAGES.flatMap((name) => Object.keys(readManifest(folderOf(name)).dependencies ?? {}));
	const { dependencies = {} } = readManifest(ROOT);

	assert.deepEqual(new Set(Object.keys(dependencies)), new Set(needed.filter((name) => !name.startsWith(PREFIX))));
	// npm reads the root's manifest as it is committed, so it cannot say `catalog:`.
	for (const [name, range] of Object.entries(dependencies)) {
		assert.ok(workspace.includes(`"${name}": ${range}\n`), `${name} differs from the catalog`);
	}
});
