import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { SIGNAL_MODES, type SignalMode } from "@inlay/sim-host/place";
import { runSpecs, type SpecResult } from "@inlay/sim-host/specs/run-specs";
import { ownSpecModules } from "@inlay/sim-host/specs/spec-modules";
import { robloxPackages, ROOT } from "@inlay/sim-host/workspace";

import { packModel } from "./packed-model";
import { snippetGame, SPECS } from "./snippet-game";
import { luauSnippets, type Snippet, snippetsIn } from "./snippets";

const FIRST_PAGES = ["README.md", "docs/index.md"];

const { model } = packModel();

async function run(snippets: Snippet[], modes: readonly SignalMode[]) {
	const place = snippetGame(model, snippets);
	const modules = ownSpecModules(place.root).filter(({ file }) => file.startsWith(SPECS));
	const results: SpecResult[] = [];
	for await (const result of runSpecs({
		place,
		root: ROOT,
		modules,
		modes,
		filters: [],
		strict: true,
		timeout: 120,
	})) {
		results.push(result);
	}
	assert.ok(results.length > 0);
	return results;
}

test("the first example of each package and first page has a Luau twin", () => {
	const files = [...FIRST_PAGES, ...robloxPackages().map((name) => `packages/${name}/README.md`)];
	const lacking = files.filter(
		(file) => !snippetsIn(file).find(({ extension }) => extension !== "luau")?.hasLuauTwin,
	);
	assert.deepEqual(lacking, [], `Put a lua block straight after the first TypeScript block of ${lacking.join(", ")}`);
});

test("each Luau block has a name of its own, which a spec runs", () => {
	const specs = readdirSync(join(ROOT, SPECS)).map((file) => readFileSync(join(ROOT, SPECS, file), "utf8"));
	const calls = specs
		.join("\n")
		.replace(/--.*/g, "")
		.matchAll(/\bSnippet\.\w+\("([\w-]+)"/g);
	const unclaimed = new Set([...calls].map(([, name]) => name));
	const unrun = luauSnippets().flatMap(({ file, line, name }) => (unclaimed.delete(name!) ? [] : `${file}:${line}`));
	assert.deepEqual(unrun, [], `Name each of these blocks, and run it in ${SPECS}: ${unrun.join(", ")}`);
});

test("each Luau block does what the docs say, on the packed model and under both signal modes", async () => {
	const failures = (await run(luauSnippets(), SIGNAL_MODES)).flatMap(({ name, location, runs }) =>
		runs
			.filter(({ problems }) => problems)
			.map(({ mode, problems }) => `${name} (${location}, ${mode})\n${problems}`),
	);
	assert.ok(failures.length === 0, failures.join("\n\n"));
});

test("no spec of the Luau blocks passes when they are empty", async () => {
	const empty = luauSnippets().map((snippet) => ({ ...snippet, code: "" }));
	const passed = (await run(empty, ["Deferred"])).filter(({ runs }) => !runs[0].problems);
	assert.deepEqual(passed, []);
});
