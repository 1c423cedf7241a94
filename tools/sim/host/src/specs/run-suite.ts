import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";

/** What a suite's process tells its parent. A spec that finishes with no problems has passed. */
export type SuiteEvent = { kind: "started"; title: string } | { kind: "finished"; problems: string };

/** How a set of tests went. */
export interface Tally {
	passed: number;
	failures: { title: string; problems: string }[];
}

const HANG_SECONDS = 180;

/** Runs the specs of the package in a workspace folder whose file or name holds `nameFilter`. */
export function runSpecs(folder: string, nameFilter: string): Promise<Tally> {
	const child = fork(fileURLToPath(new URL("suite-process.ts", import.meta.url)), [folder, nameFilter]);
	const tally: Tally = { passed: 0, failures: [] };
	let title = folder;
	let ending = "The simulator stopped, and the package's later specs did not run.";
	const watchdog = setTimeout(() => {
		ending = `It ran for ${HANG_SECONDS} seconds without ending. The package's later specs did not run.`;
		child.kill("SIGKILL");
	}, HANG_SECONDS * 1000);

	child.on("message", (event: SuiteEvent) => {
		watchdog.refresh();
		if (event.kind === "started") title = event.title;
		else if (event.problems) tally.failures.push({ title, problems: event.problems });
		else tally.passed++;
	});
	return new Promise((resolve) =>
		child.on("exit", (code) => {
			clearTimeout(watchdog);
			if (code !== 0) tally.failures.push({ title, problems: ending });
			resolve(tally);
		}),
	);
}
