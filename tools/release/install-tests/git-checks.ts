import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { filesUnder, ROOT } from "@inlay/sim-host/workspace";

import { PACKAGES, PREFIX } from "../src/packages";
import { run } from "../src/run";
import { tarballOf } from "../src/tarballs";
import { createGame, scenarioOf, writeFiles } from "./game";
import { snapshot } from "./snapshot";
import { checkSpecs } from "./spec-checks";

const SECOND_CORE = `import { state } from "${PREFIX}core";\nstate(0);\n`;

/** Compiles a game and plays it with the command that a user would, which fails if a script throws. */
async function playByCommand(game: string): Promise<string[]> {
	await run(game, "rbxtsc");
	const output = await run(ROOT, "npm", "run", "-s", "sim", "--", game);
	return output.split(/\r?\n/).flatMap((line) => /^\[[^\]]+\] (.*)/.exec(line)?.[1] ?? []);
}

/**
 * Installs the repository by its git URL, uses its command, and runs every scenario in one game. Most hand core's state to another piece,
 * which works only on one graph. Then adds core's tarball, which is a second copy.
 */
export async function checkGitInstall(folder: string): Promise<void> {
	const [repository, game] = [join(folder, "repository"), join(folder, "game")];
	await snapshot(repository);
	createGame(game, PACKAGES);
	await run(game, "npm", "install", "--prefer-offline", `git+${pathToFileURL(repository)}`);
	const delivered = filesUnder(join(game, "node_modules/@rbxts/inlay"));
	assert.deepEqual(
		delivered.filter((file) => /\bspecs?\b|\bsrc\b/.test(file)),
		[],
	);
	await checkSpecs(game, "@rbxts/inlay/testing");

	for (const [file, source] of PACKAGES.flatMap((piece) => Object.entries(scenarioOf(piece)))) {
		writeFiles(game, { [file]: source.replaceAll(PREFIX, "@rbxts/inlay/") });
	}
	const successes = PACKAGES.map((piece) => `${piece} works`).sort();
	assert.deepEqual((await playByCommand(game)).sort(), successes);

	await run(game, "npm", "install", "--prefer-offline", tarballOf("core"));
	writeFiles(game, { "src/client/second-core.client.ts": SECOND_CORE });
	const complaints = (await playByCommand(game)).filter((line) => !successes.includes(line));
	assert.equal(complaints.length, 1, complaints.join("\n"));
	assert.match(complaints[0], /^warning: \[core\] two copies of @rbxts\/inlay-core are loaded/);
	assert.match(complaints[0], /@rbxts\.inlay\.dist\.kit/);
}
