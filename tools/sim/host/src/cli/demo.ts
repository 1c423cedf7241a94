// npm run demo [-- <example>...]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { readGame } from "../game";
import { readEngine } from "../vm/read-engine";
import { openSimulator } from "../vm/simulator";
import { build, ROOT } from "../workspace";
import { printLine, runCommand } from "./command";

const EXAMPLES = "docs/examples";
const PLAYBACK_MODULE = "ReplicatedStorage/Examples/launcher/playback";

/** The names of the earlier examples that the one in a folder has replaced. */
function formerNames(folder: string): string[] {
	const file = join(folder, "demo.json");
	return (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).replaces : undefined) ?? [];
}

await runCommand(async () => {
	const sources = join(ROOT, EXAMPLES, "src");
	const known = readdirSync(sources).filter((name) => existsSync(join(sources, name, "playthrough.ts")));
	const currentName = (name: string): string =>
		known.find((example) => formerNames(join(sources, example)).includes(name)) ?? name;
	const chosen = process.argv.length > 2 ? process.argv.slice(2).map(currentName) : known;
	const unknown = chosen.find((name) => !known.includes(name));
	if (unknown !== undefined) throw new Error(`There is no example "${unknown}" (found: ${known.join(", ")}).`);

	build([EXAMPLES]);
	const simulator = await openSimulator(readEngine(), readGame(join(ROOT, EXAMPLES), ROOT));
	let succeeded = chosen.length > 0;
	for (const name of chosen) {
		console.log(`\n=== ${name} ===`);
		for (const line of simulator.run("callExport", "Deferred", PLAYBACK_MODULE, "demo", name)) {
			if (line.kind === "print") console.log(`\n${line.text}`);
			else printLine(line);
			succeeded &&= line.kind === "print";
		}
	}
	return succeeded;
});
