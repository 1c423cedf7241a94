// npm test [-- <package>...] [--name <text>]
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";

import { runNodeTests } from "../specs/node-tests";
import { runPackageSpecs } from "../specs/package-specs";
import type { Tally } from "../specs/tally";
import { build, filesUnder, ROOT, workspaceFolders } from "../workspace";
import { runCommand } from "./command";

const PROGRESS_SECONDS = 10;

interface Suite {
	folder: string;
	run: (nameFilter: string, tally: Tally) => Promise<unknown>;
}

function filesMatching(directory: string, pattern: RegExp): string[] {
	if (!existsSync(directory)) return [];
	const files = filesUnder(directory);
	return files.filter((file) => pattern.test(file)).map((file) => join(directory, file));
}

function suitesIn(folder: string): Suite[] {
	const specs = filesMatching(join(ROOT, folder, "src"), /\.spec\.tsx?$/);
	const nodeTests = filesMatching(join(ROOT, folder, "tests"), /\.test\.ts$/);
	return [
		...(specs.length > 0 ? [{ folder, run: runPackageSpecs.bind(undefined, folder) }] : []),
		...(nodeTests.length > 0 ? [{ folder, run: runNodeTests.bind(undefined, nodeTests) }] : []),
	];
}

function selectSuites(packages: string[]): Suite[] {
	const suites = workspaceFolders().flatMap(suitesIn);
	const isIn = (suite: Suite, name: string): boolean => suite.folder.split("/").includes(name);
	const unknown = packages.find((name) => !suites.some((suite) => isIn(suite, name)));
	if (unknown !== undefined) {
		const known = suites.map(({ folder }) => basename(folder)).join(", ");
		throw new Error(`No package "${unknown}" has tests (found: ${known}). To filter by name, use --name.`);
	}
	return suites.filter((suite) => packages.length === 0 || packages.some((name) => isIn(suite, name)));
}

await runCommand(async () => {
	const { values, positionals } = parseArgs({ options: { name: { type: "string" } }, allowPositionals: true });
	const queue = selectSuites(positionals);
	build(queue.map(({ folder }) => folder));
	// The examples and the tools take longest. Started first, they leave the short suites to keep every core busy.
	queue.reverse();

	let [passed, failed] = [0, 0];
	const running = new Map<Suite, Tally>();
	const progress = setInterval(() => {
		const counts = [...running].map(([{ folder }, tally]) => `${folder} (${tally.passed} passed)`);
		console.error(
			`  ${Math.round(process.uptime())} s: running ${counts.join(", ")}; ${queue.length} more to come`,
		);
	}, PROGRESS_SECONDS * 1000).unref();
	const work = async (): Promise<void> => {
		for (let suite = queue.shift(); suite; suite = queue.shift()) {
			const tally: Tally = { passed: 0, failures: [] };
			running.set(suite, tally);
			await suite.run(values.name ?? "", tally);
			running.delete(suite);
			if (!values.name && tally.passed + tally.failures.length === 0) {
				tally.failures.push({ title: suite.folder, problems: "None of its tests ran." });
			}
			for (const { title, problems } of tally.failures) {
				console.log(`\nFAIL ${`${title}\n${problems}`.replaceAll("\n", "\n     ")}\n`);
			}
			console.log(`${suite.folder}: ${tally.passed} of ${tally.passed + tally.failures.length}`);
			passed += tally.passed;
			failed += tally.failures.length;
		}
	};
	await Promise.all(Array.from({ length: availableParallelism() }, work));
	clearInterval(progress);

	if (passed + failed === 0) console.log("No test matched.");
	console.log(`${passed} passed, ${failed} failed`);
	return passed > 0 && failed === 0;
});
