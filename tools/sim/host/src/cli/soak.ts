// npm run soak [-- --frames 100000 --seed 1 --signals Deferred]
import { join } from "node:path";
import { parseArgs } from "node:util";

import { readGame } from "../game";
import { readEngine } from "../vm/read-engine";
import { openSimulator } from "../vm/simulator";
import { build, ROOT } from "../workspace";
import { printLine, runCommand } from "./command";

const EXAMPLES = "docs/examples";
const SOAK_MODULE = "ReplicatedStorage/Examples/soak/soak";

await runCommand(async () => {
	const text = { type: "string" } as const;
	const { values } = parseArgs({ options: { frames: text, seed: text, signals: text } });
	const { frames = "100000", seed = "1", signals = "Deferred" } = values;
	for (const [name, value] of Object.entries({ frames, seed })) {
		if (!/^[1-9]\d*$/.test(value)) throw new Error(`--${name} is "${value}". Pass a whole number from 1.`);
	}
	if (signals !== "Deferred" && signals !== "Immediate") {
		throw new Error(`--signals is "${signals}". Pass Deferred or Immediate.`);
	}

	build([EXAMPLES]);
	console.log(`Playing game-ui for ${frames} frames, with seed ${seed} and ${signals} signals.`);
	const simulator = await openSimulator(readEngine(), readGame(join(ROOT, EXAMPLES), ROOT));
	const output = simulator.run("callExport", signals, SOAK_MODULE, "run", `${frames} ${seed}`);
	output.forEach(printLine);
	return output.every(({ kind }) => kind === "print");
});
