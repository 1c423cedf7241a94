// npm run api [-- --check]
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";

import { GENERATED, generatedFiles } from "@inlay/luau/types/index";
import { runCommand } from "@inlay/sim-host/cli/command";
import { ROOT } from "@inlay/sim-host/workspace";

import { apiReports } from "../api-reports";
import { buildPackages } from "../packages";

const REPORTS = join(ROOT, "tools/release/api");

await runCommand(async () => {
	const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
	buildPackages();
	const reports = new Map([
		...[...apiReports()].map(([name, text]) => [join(REPORTS, name), text] as const),
		...[...generatedFiles()].map(([name, text]) => [join(GENERATED, name), text] as const),
	]);
	mkdirSync(REPORTS, { recursive: true });

	let isCurrent = true;
	for (const file of new Set([...reports.keys(), ...readdirSync(REPORTS).map((name) => join(REPORTS, name))])) {
		const report = reports.get(file);
		if (report === (existsSync(file) ? readFileSync(file, "utf8") : undefined)) continue;
		isCurrent = false;
		console.log(`${check ? "Out of date:" : "Updated"} ${relative(ROOT, file)}`);
		if (check) continue;
		if (report === undefined) rmSync(file);
		else writeFileSync(file, report);
	}
	if (isCurrent) console.log(`All ${reports.size} API reports are current.`);
	else if (check) console.log("A public API has changed. Run `npm run api`, and commit the reports.");
	return isCurrent || !check;
});
