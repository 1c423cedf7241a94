import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { readManifest } from "@inlay/sim-host/workspace";

import { folderOf, PACKAGES, PREFIX, PUBLISHED } from "../src/packages";
import { run } from "../src/run";
import { packAll, tarballOf } from "../src/tarballs";
import { createGame, writeFiles } from "./game";
import { snapshot } from "./snapshot";

const NOTE = "A note for the people who use it.";

function versionsIn(checkout: string): string[] {
	return PUBLISHED.map((piece) => readManifest(folderOf(piece, checkout)).version);
}

/** Versions a checkout as a release would, and returns the pieces whose version changed. */
async function release(checkout: string): Promise<string[]> {
	const before = versionsIn(checkout);
	await run(checkout, "changeset", "version");
	const after = versionsIn(checkout);
	return PUBLISHED.filter((_, index) => after[index] !== before[index]);
}

async function checkReleasedAlone(checkout: string, piece: string): Promise<void> {
	writeFiles(checkout, { ".changeset/dry-run.md": `---\n"${PREFIX}${piece}": minor\n---\n\n${NOTE}\n` });
	const bundleVersion = (): string => readManifest(join(checkout, "tools/luau")).version;
	const before = bundleVersion();
	assert.deepEqual(await release(checkout), [piece]);
	assert.notEqual(bundleVersion(), before);
	assert.ok(readFileSync(join(folderOf(piece, checkout), "CHANGELOG.md"), "utf8").includes(NOTE));
}

/** Releases what is pending in a copy of the repository, then new features of spring and of core. Publishes nothing. */
export async function checkRelease(folder: string): Promise<void> {
	const [checkout, game, first, later] = ["repository", "game", "first", "later"].map((name) => join(folder, name));
	await snapshot(checkout);
	await run(checkout, "pnpm", "install", "--frozen-lockfile", "--prefer-offline", "--filter", "./packages/*");

	await release(checkout);
	// Below 1.0.0, each feature of core would leave its peers' range, and force a major release of every package.
	assert.deepEqual(
		versionsIn(checkout).filter((version) => version.startsWith("0.")),
		[],
	);
	await packAll(first, checkout);

	await checkReleasedAlone(checkout, "spring");
	await checkReleasedAlone(checkout, "core");
	await packAll(later, checkout);

	createGame(game, []);
	// Only the ranges matter here, so npm resolves the tree and unpacks nothing.
	const resolve = ["install", "--prefer-offline", "--strict-peer-deps", "--package-lock-only"];
	await run(game, "npm", ...resolve, ...PACKAGES.map((piece) => tarballOf(piece, first)));
	await run(game, "npm", ...resolve, tarballOf("core", later), tarballOf("spring", later));
	await run(game, "npm", "ls", "--all", "--package-lock-only");
}
