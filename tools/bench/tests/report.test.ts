import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT } from "@inlay/sim-host/workspace";

import { blocksOf, fillBlocks, PAGES } from "../runner/page";
import type { RowResult } from "../runner/run-suite";

function row(name: string, microseconds: Record<string, number[]>): RowResult {
	const libraries = Object.entries(microseconds).map(([library, values]) => [
		library,
		{ values: values.map((value) => value / 1e6), engineCalls: 0, writes: 0, garbage: 0 },
	]);
	const rest = { section: "graph", work: "", target: 0.95, unit: "seconds", time: {}, held: {} } as const;
	return { ...rest, name, libraries: Object.fromEntries(libraries) };
}

const blocks = blocksOf(
	[row("Won", { Inlay: [1, 2, 90], Slow: [50], Quick: [16] }), row("Lost", { Inlay: [4], Slow: [2], Quick: [3] })],
	"a test",
);

test("compares medians with the best of the others, row by row", () => {
	const figures = blocks.graph();
	assert.match(figures, /Won .* 8\.00 +\| 0\.95, met/);
	assert.match(figures, /Lost .* 0\.50 +\| 0\.95, \*\*missed/);
	assert.match(figures, /Geometric mean .* 2\.00 /);
});

test("lists the rows that are lost, and no others", () => {
	assert.match(blocks.losses(), /Slow is ahead on.* Lost \(0\.50\)/);
	assert.doesNotMatch(blocks.losses(), /Won/);
});

test("replaces only the generated blocks, and refuses an unknown one", () => {
	const page = "Before\n<!-- bench:a -->\nstale\n<!-- /bench -->\nAfter";
	assert.equal(fillBlocks(page, { a: () => "$1" }), "Before\n<!-- bench:a -->\n\n$1\n\n<!-- /bench -->\nAfter");
	assert.throws(() => fillBlocks(page, {}), /no block "a"/);
});

test("the pages use every block, and no other", () => {
	const pages = PAGES.map((page) => readFileSync(join(ROOT, page), "utf8")).join("");
	const used = new Set([...pages.matchAll(/<!-- bench:(\S+) -->/g)].map(([, name]) => name));
	assert.deepEqual([...used].sort(), Object.keys(blocks).sort());
});
