import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { arch, cpus, type } from "node:os";
import { join, sep } from "node:path";

import { readManifest, robloxPackages, ROOT } from "@inlay/sim-host/workspace";
import { format, resolveConfig } from "prettier";

import { chartOf } from "./chart";
import type { Host } from "./hosts";
import type { RowResult } from "./run-suite";
import { geometricMean, median, type Standing, standingOf } from "./statistics";
import type { Section } from "./suites";
import { callsTable, costsTable, figuresTable, growthTable, lossesList, screenTable, table, workTable } from "./tables";

/** The files that hold generated blocks. */
export const PAGES = ["docs/performance.md", "README.md", "tools/bench/README.md"];
const CHART = "docs/performance.svg";
const PEERS = ["charm", "flipper", "fusion", "react", "ripple", "roact", "vide"];

function sizesTable(): string {
	const lines = robloxPackages().map((name) => {
		const out = join(ROOT, "packages", name, "out");
		const sizes = readdirSync(out, { recursive: true, encoding: "utf8" })
			.filter((file) => file.endsWith(".luau") && !file.startsWith(`specs${sep}`))
			.map((file) => statSync(join(out, file)).size);
		return [name, String(sizes.length), `${(sizes.reduce((sum, size) => sum + size) / 1024).toFixed(0)} KB`];
	});
	return table([["Package", "Modules", "Luau source"], ...lines]);
}

function describeSetUp(hostName: string): string {
	const versions = PEERS.map((name) => {
		const manifest = readManifest(join(ROOT, "tools/bench/node_modules/@rbxts", name));
		return `\`@rbxts/${name}\` ${(manifest as { version?: string }).version}`;
	});
	const machine = `${cpus()[0].model.trim()} (${cpus().length} logical cores, ${type()} ${arch()})`;
	return `Measured with ${hostName} on ${machine}, beside ${versions.join(", ")}.`;
}

function headline(standings: readonly Standing[]): string {
	const groups: [Section, string][] = [
		["graph", "Graph updates"],
		["springs", "Springs"],
		["tweens", "Tweens"],
		["instances", "Labels and lists"],
		["memory", "Memory"],
	];
	const lines = groups.map(([section, name]) => {
		const ratios = standings.filter(({ row }) => row.section === section).map(({ ratio }) => ratio);
		const figures = [geometricMean(ratios), Math.min(...ratios), Math.max(...ratios)];
		return [name, ...figures.map((figure) => figure.toFixed(2))];
	});
	return table([["Best peer's cost over Inlay's", "Geometric mean", "Worst row", "Best row"], ...lines]);
}

function standingsOf(results: readonly RowResult[]): Standing[] {
	return results.filter(({ section }) => section !== "costs").map((row) => standingOf(row, median));
}

/** The generated Markdown, by the name of its block. */
export function blocksOf(results: readonly RowResult[], hostName: string): Record<string, () => string> {
	const standings = standingsOf(results);
	const compared = standings.map(({ row }) => row);
	const rowsOf = (section: Section): RowResult[] => results.filter((row) => row.section === section);
	const figures = (section: Section): string => figuresTable(rowsOf(section), median);
	const withCalls = (section: Section): string => `${figures(section)}\n\n${callsTable(rowsOf(section))}`;
	return {
		headline: () => headline(standings),
		screen: () => screenTable(rowsOf("screen"), median),
		"screen-ratios": () => figures("screen"),
		graph: () => figures("graph"),
		springs: () => figures("springs"),
		tweens: () => figures("tweens"),
		instances: () => withCalls("instances"),
		"by-hand": () => withCalls("by-hand"),
		lists: () => withCalls("lists"),
		memory: () => figures("memory"),
		losses: () => lossesList(standings.filter(({ row }) => !["by-hand", "lists"].includes(row.section))),
		costs: () => costsTable(rowsOf("costs"), median),
		growth: () => growthTable(compared),
		sizes: sizesTable,
		work: () => workTable(compared),
		"set-up": () => describeSetUp(hostName),
	};
}

/** Replaces what stands between each `<!-- bench:name -->` and the `<!-- /bench -->` after it. */
export function fillBlocks(markdown: string, blocks: Record<string, () => string>): string {
	return markdown.replace(/(<!-- bench:(\S+) -->)[^]*?(<!-- \/bench -->)/g, (_, open, name, close) => {
		if (!Object.hasOwn(blocks, name)) throw new Error(`There is no block "${name}" to generate.`);
		return `${open}\n\n${blocks[name]()}\n\n${close}`;
	});
}

/** Publishes the results of every suite. Returns the files that it wrote. */
export async function writePages(results: readonly RowResult[], host: Host): Promise<string[]> {
	const blocks = blocksOf(results, host.name);
	const files = new Map([[CHART, chartOf(results.find(({ section }) => section === "screen")!)]]);
	for (const page of PAGES) {
		const filepath = join(ROOT, page);
		const filled = fillBlocks(readFileSync(filepath, "utf8"), blocks);
		files.set(page, await format(filled, { ...(await resolveConfig(filepath)), filepath }));
	}
	for (const [file, content] of files) writeFileSync(join(ROOT, file), content);
	return [...files.keys()];
}
