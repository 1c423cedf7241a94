// npm run bench [-- <suite>...] [--lune <path>] [--name <text>] [--size <n>] [--rounds <n>] [--growth] [--minimum]
// npm run bench -- --write [--lune <path>]
import { parseArgs } from "node:util";

import { runCommand } from "@inlay/sim-host/cli/command";
import { build, workspaceFolders } from "@inlay/sim-host/workspace";

import { findHost } from "./hosts";
import { writePages } from "./page";
import { benchPlace, type RowResult, runSuite } from "./run-suite";
import { median, minimum } from "./statistics";
import { SUITES } from "./suites";
import { callsTable, costsTable, figuresTable, growthTable, screenTable } from "./tables";

function positiveInteger(option: string, text: string | undefined): number | undefined {
	if (text === undefined) return undefined;
	if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option}: expected a whole number above 0, got "${text}".`);
	return Number(text);
}

await runCommand(async () => {
	const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
	const { values, positionals } = parseArgs({
		options: { lune: text, name: text, size: text, rounds: text, growth: flag, minimum: flag, write: flag },
		allowPositionals: true,
	});
	const names = SUITES.map(({ name }) => name);
	const unknown = positionals.find((name) => !names.includes(name));
	if (unknown !== undefined) throw new Error(`There is no suite "${unknown}" (found: ${names.join(", ")}).`);
	const [size, rounds] = [positiveInteger("size", values.size), positiveInteger("rounds", values.rounds)];
	const host = findHost(values.lune);
	if (values.write && (positionals.length > 0 || values.name || size || rounds || values.minimum)) {
		throw new Error("--write publishes the median of every row. Pass it no other option than --lune.");
	}
	if (values.write && !host.isNative)
		throw new Error("--write needs Lune. Put it on the PATH, or pass --lune <path>.");

	build([
		"tools/bench",
		...(values.write ? workspaceFolders().filter((folder) => folder.startsWith("packages/")) : []),
	]);
	console.log(`Running on ${host.name}. A ratio above 1 means that Inlay is ahead of the best of the others.`);
	if (!host.isNative) console.log("Lune was not found. Libraries rank differently here than on native Luau.");

	const statistic = values.minimum ? minimum : median;
	const place = benchPlace();
	const results: RowResult[] = [];
	for (const suite of SUITES.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
		const growth = suite.section !== "costs" && (values.growth || values.write);
		const startedAt = Date.now();
		const rows = runSuite(host, place, suite, { filter: values.name, growth, size, rounds });
		if (rows.length === 0) continue;
		results.push(...rows);
		console.log(`\n${suite.name}, in ${Math.round((Date.now() - startedAt) / 1000)} s\n`);
		const tabulate = suite.section === "costs" ? costsTable : figuresTable;
		console.log(tabulate(rows, statistic));
		if (["instances", "by-hand", "lists"].includes(suite.section)) console.log(`\n${callsTable(rows)}`);
		if (suite.section === "screen" && rows.length === 2) console.log(`\n${screenTable(rows, statistic)}`);
		if (growth) console.log(`\n${growthTable(rows)}`);
	}
	if (results.length === 0) throw new Error(`No row's name holds "${values.name}".`);
	if (values.write) console.log(`\nWrote ${(await writePages(results, host)).join(", ")}.`);
	return true;
});
