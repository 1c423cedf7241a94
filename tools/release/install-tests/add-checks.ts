import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { readManifest, ROOT } from "@inlay/sim-host/workspace";

import { VENDOR } from "../src/add-to-game";
import { run } from "../src/run";
import { createGame, play, scenarioOf, writeFiles } from "./game";

const add = (...args: string[]): Promise<string> => run(ROOT, "tsx", "tools/release/src/cli/add.ts", ...args);
const vendored = (game: string): string[] =>
	readdirSync(join(game, VENDOR)).map((file) => file.replace(/-\w+\.tgz/, ""));

/** Runs the command behind `npm run add` twice on one game, which then has to install and play somewhere else. */
export async function checkAdd(folder: string): Promise<void> {
	const game = join(folder, "my game");
	const file = join(game, "package.json");
	createGame(game, []);
	const manifest = readManifest(game);
	await assert.rejects(add(folder, "spring"), /has no package\.json/);
	await assert.rejects(add(game, "sprung"), /no package "sprung".*spring/);

	const broken = JSON.stringify({ ...manifest, dependencies: { missing: "file:missing.tgz" } });
	writeFileSync(file, broken);
	await assert.rejects(add(game, "spring"), /missing\.tgz/);
	assert.deepEqual([readFileSync(file, "utf8"), vendored(game)], [broken, []]);

	writeFileSync(file, `\uFEFF${JSON.stringify(manifest, undefined, 2).replaceAll("\n", "\r\n")}`);
	await add(game, "@rbxts/inlay-spring");
	writeFileSync(join(game, VENDOR, "spring-00000000.tgz"), "from an earlier commit");
	assert.match(await add(game, "jsx", "testing"), /Installed core, hydrate, jsx, spring, testing\./);
	assert.deepEqual(vendored(game), ["core", "hydrate", "jsx", "spring", "testing"]);
	assert.match(readFileSync(file, "utf8"), /\r\n {2}"devDependencies": \{[^}]*inlay-testing/);

	const moved = join(folder, "elsewhere");
	rmSync(join(game, "node_modules"), { recursive: true });
	renameSync(game, moved);
	await run(moved, "npm", "ci", "--prefer-offline");
	assert.ok(existsSync(join(moved, "node_modules/@rbxts/inlay-jsx")));
	writeFiles(moved, scenarioOf("spring"));
	assert.deepEqual(
		(await play(moved)).map(({ text }) => text),
		["spring works"],
	);
}
