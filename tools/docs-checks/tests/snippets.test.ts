import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { stripVTControlCharacters } from "node:util";

import { ROOT } from "@inlay/sim-host/workspace";

import { type Snippet, typeScriptSnippets } from "./snippets";

// Inside the examples game, so that a snippet can import whatever an example can.
const EXAMPLES = join(ROOT, "docs/examples");
const PROJECT = join(EXAMPLES, ".temp/snippets");
// roblox-ts insists on the first of these, although it finds packages beside the nearest package.json.
const TYPE_ROOTS = ["node_modules/@rbxts", "../../node_modules/@rbxts"];
const TSCONFIG = { extends: "../../tsconfig.json", compilerOptions: { typeRoots: TYPE_ROOTS } };

/** TypeScript accepts this and roblox-ts does not. It is compiled last, so its error shows that all the rest were. */
const CANARY: Snippet = { file: "canary", line: 0, extension: "ts", code: "export const nothing = null;" };

/** Compiles each snippet as a module, and returns the errors with their places in the Markdown. */
function compile(snippets: Snippet[]) {
	rmSync(PROJECT, { recursive: true, force: true });
	mkdirSync(join(PROJECT, "src/blocks"), { recursive: true });
	writeFileSync(join(PROJECT, "tsconfig.json"), JSON.stringify(TSCONFIG));
	copyFileSync(join(EXAMPLES, "src/packages.d.ts"), join(PROJECT, "src/packages.d.ts"));
	// The Studio guide imports what `inlay types` wrote for the shop.
	copyFileSync(join(EXAMPLES, "src/shop/shop-gui.ts"), join(PROJECT, "src/blocks/shop-gui.ts"));
	snippets.forEach(({ line, extension, code }, index) => {
		const name = `${String(index).padStart(4, "0")}.${extension}`;
		writeFileSync(join(PROJECT, "src/blocks", name), "\n".repeat(line) + code);
	});

	const rbxtsc = createRequire(join(ROOT, "package.json")).resolve("roblox-ts/out/CLI/cli.js");
	const { stdout, stderr } = spawnSync(process.execPath, [rbxtsc, "--type", "package"], {
		cwd: PROJECT,
		encoding: "utf8",
	});
	rmSync(PROJECT, { recursive: true });
	return stripVTControlCharacters(stdout + stderr).replace(
		/\S*blocks[/\\](\d+)\.tsx?/g,
		(_, index) => snippets[Number(index)].file,
	);
}

test("every TypeScript snippet in the site and the READMEs compiles with roblox-ts", () => {
	const snippets = typeScriptSnippets();
	for (const file of ["README.md", "packages/core/README.md", "docs/start/first-component.md"]) {
		assert.ok(
			snippets.some((snippet) => snippet.file === file),
			`No snippet was found in ${file}`,
		);
	}
	const output = compile([...snippets, CANARY]);
	const failing = [...output.matchAll(/^(\S+?):\d+:\d+ - error/gm)].map(([, file]) => file);
	assert.deepEqual(failing, [CANARY.file], output);
});
