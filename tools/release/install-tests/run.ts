// npm run test:install [-- <text>...], which runs only the checks whose title holds one of the texts.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";

import { runCommand } from "@inlay/sim-host/cli/command";

import { buildPackages, PACKAGES, PUBLISHED } from "../src/packages";
import { packAll } from "../src/tarballs";
import { checkAdd } from "./add-checks";
import { checkCommand } from "./command-checks";
import { OLDER_VERSIONS } from "./game";
import { checkGitInstall } from "./git-checks";
import { checkRelease } from "./release-checks";
import { checkSpecsFromTarballs } from "./spec-checks";
import { checkPinnedFramework, checkTarball } from "./tarball-checks";

interface Check {
	title: string;
	/** Given an empty folder outside the checkout. */
	run: (folder: string) => Promise<void>;
}

const CHECKS: Check[] = [
	{ title: "git: every piece works on one graph, and a second core is warned of", run: checkGitInstall },
	{ title: "release: each package is versioned alone, and the ranges resolve", run: checkRelease },
	{ title: "add: one command installs a piece, and the game builds elsewhere", run: checkAdd },
	{ title: "cli: the command installs alone, and reads a project", run: checkCommand },
	{ title: "specs: a new game is tested with the command and the testing package", run: checkSpecsFromTarballs },
	...PACKAGES.flatMap((piece) =>
		(["npm", "pnpm"] as const).map((manager) => ({
			title: `${piece} with ${manager}`,
			run: (folder: string) => checkTarball(folder, piece, manager),
		})),
	),
	...PACKAGES.flatMap((piece) =>
		(OLDER_VERSIONS[piece] ?? []).map((version) => ({
			title: `${piece} pinned at ${version}`,
			run: (folder: string) => checkPinnedFramework(folder, piece, version),
		})),
	),
];

async function passes({ title, run }: Check): Promise<boolean> {
	const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "inlay-")));
	try {
		await run(folder);
	} catch (problem) {
		console.log(`\nFAIL ${title}\nIts files are in ${folder}\n${(problem as Error).stack}\n`);
		return false;
	}
	rmSync(folder, { recursive: true, force: true });
	console.log(`ok   ${title}`);
	return true;
}

await runCommand(async () => {
	const texts = process.argv.slice(2);
	const queue = CHECKS.filter(({ title }) => texts.length === 0 || texts.some((text) => title.includes(text)));
	if (queue.length === 0)
		throw new Error(`No check matched. They are:\n${CHECKS.map(({ title }) => title).join("\n")}`);
	buildPackages(PUBLISHED);
	await packAll();

	const results: boolean[] = [];
	const work = async (): Promise<void> => {
		for (let check = queue.shift(); check; check = queue.shift()) results.push(await passes(check));
	};
	await Promise.all(Array.from({ length: availableParallelism() }, work));

	const failed = results.filter((passed) => !passed).length;
	console.log(`${results.length - failed} passed, ${failed} failed`);
	return failed === 0;
});
