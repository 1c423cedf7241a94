import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { filesUnder, readManifest } from "@inlay/sim-host/workspace";

import { addToGame, piecesFor } from "../src/add-to-game";
import { PREFIX } from "../src/packages";
import { DIST } from "../src/tarballs";
import { createGame, FRAMEWORKS, play, scenarioOf, writeFiles } from "./game";

const COMPILER_TYPES = ["@rbxts/compiler-types", "@rbxts/types", "@rbxts/testez"];
const UTILITIES = ["@rbxts/services", "@rbxts/signal"];

/** The pieces that each may bring with it, apart from core. */
const BRINGS: Record<string, string[] | undefined> = {
	"dialog-remote": ["hydrate", "input-layout", "interaction", "screen", "spring"],
	interaction: ["input-layout"],
	presence: ["reactive-state"],
	jsx: ["hydrate"],
	"virtual-list": ["reactive-state"],
};

async function install(game: string, piece: string, manager: "npm" | "pnpm"): Promise<void> {
	const settings = "node-linker=hoisted\nstrict-peer-dependencies=true\n";
	if (manager === "pnpm") writeFiles(game, { ".npmrc": settings, "pnpm-lock.yaml": "" });
	await addToGame(game, piecesFor(game, [piece]), DIST);
}

function checkContents(installed: string): void {
	const files = filesUnder(installed);
	for (const file of ["LICENSE", "README.md", "out/index.d.ts", "out/init.luau"]) {
		assert.ok(files.includes(file), `the tarball has no ${file}`);
	}
	const belongs = /^(LICENSE|README\.md|CHANGELOG\.md|package\.json|out(\/[\w-]+)*(\.d\.ts|\.luau)?)$/;
	const strays = files.filter((file) => !belongs.test(file) || file.startsWith("out/specs"));
	assert.deepEqual(strays, []);
	assert.doesNotMatch(readFileSync(join(installed, "package.json"), "utf8"), /"(workspace|catalog):/);
}

function checkNothingElseCame(game: string, piece: string): void {
	const { dependencies = {} } = readManifest(join(game, "node_modules", PREFIX + piece));
	const frameworks = FRAMEWORKS[piece] ?? [];
	assert.ok(!frameworks.some((name) => name in dependencies), "a bridge must take its framework as a peer");

	const pieces = [piece, "core", ...(BRINGS[piece] ?? [])].map((name) => PREFIX + name);
	const expected = [...pieces, ...frameworks, ...COMPILER_TYPES, ...UTILITIES];
	const installed = readdirSync(join(game, "node_modules/@rbxts")).map((name) => `@rbxts/${name}`);
	assert.deepEqual(
		installed.filter((name) => !expected.includes(name)),
		[],
	);
}

async function checkScenario(game: string, piece: string): Promise<void> {
	assert.deepEqual(
		(await play(game)).map(({ text }) => text),
		[`${piece} works`],
	);
}

/** Installs one piece in a new game with only what it declares, and runs its scenario. */
export async function checkTarball(game: string, piece: string, manager: "npm" | "pnpm"): Promise<void> {
	createGame(game, [piece]);
	writeFiles(game, scenarioOf(piece));
	await install(game, piece, manager);
	checkContents(join(game, "node_modules", PREFIX + piece));
	checkNothingElseCame(game, piece);
	await checkScenario(game, piece);
}

/** Installs a bridge in a game that pins another version of its framework, and runs its scenario. */
export async function checkPinnedFramework(game: string, bridge: string, version: string): Promise<void> {
	createGame(game, [bridge], version);
	writeFiles(game, scenarioOf(bridge));
	await install(game, bridge, "npm");
	for (const name of FRAMEWORKS[bridge]!)
		assert.equal(readManifest(join(game, "node_modules", name)).version, version);
	await checkScenario(game, bridge);
}
