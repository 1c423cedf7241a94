// Runs one package's specs in a process of its own, so that the parent can end one that hangs.
import { join } from "node:path";

import { SIGNAL_MODES } from "../place";
import { readEngine } from "../vm/read-engine";
import { openSimulator } from "../vm/simulator";
import { ROOT } from "../workspace";
import { describeProblems, locateSpec } from "./failure-report";
import type { SuiteEvent } from "./run-suite";
import { specModules, specPlace } from "./spec-place";

const [folder, nameFilter = ""] = process.argv.slice(2);

function report(event: SuiteEvent): Promise<void> {
	return new Promise((resolve) => process.send!(event, () => resolve()));
}

const place = specPlace(join(ROOT, folder));
const simulator = await openSimulator(readEngine(), place);

for (const { path, file } of specModules(place.root, folder)) {
	await report({ kind: "started", title: file });
	const { names, output } = simulator.run("listSpecs", path);
	const loadProblems = describeProblems(output, place, file) || (names.length === 0 ? "It holds no specs." : "");
	if (loadProblems) {
		await report({ kind: "finished", problems: loadProblems });
		continue;
	}
	for (const [index, phrases] of names.entries()) {
		const name = phrases.join(" > ");
		if (!`${file} ${name}`.toLowerCase().includes(nameFilter.toLowerCase())) continue;
		for (const mode of SIGNAL_MODES) {
			await report({ kind: "started", title: `${name} [${mode}]\n${locateSpec(file, phrases)}` });
			const problems = describeProblems(simulator.run("runSpec", path, index, mode), place, file);
			await report({ kind: "finished", problems });
		}
	}
}
process.disconnect();
