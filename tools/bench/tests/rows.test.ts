import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT } from "@inlay/sim-host/workspace";

import { WEB_HOST } from "../runner/hosts";
import { benchPlace, runSuite } from "../runner/run-suite";
import { SUITES } from "../runner/suites";

const place = benchPlace();
const TINY = { size: 6, rounds: 1 };

test("every suite's module is listed", () => {
	const modules = readdirSync(join(ROOT, "tools/bench/src/suites")).map((file) => file.replace(".ts", ""));
	assert.deepEqual(SUITES.map(({ name }) => name).sort(), modules.sort());
});

for (const suite of SUITES) {
	test(`each ${suite.name} row gives the right result in every library`, () => {
		const rows = runSuite(WEB_HOST, place, suite, TINY);
		assert.ok(rows.length > 0);
		if (suite.section === "costs") return;
		for (const { name, libraries } of rows) {
			const { Inlay, ...others } = libraries;
			assert.ok(Inlay && Object.keys(others).length > 0, `${name} compares nothing`);
			const fewestWrites = Math.min(...Object.values(others).map(({ writes }) => writes));
			assert.ok(Inlay.writes <= fewestWrites, `${name}: ${Inlay.writes} property writes against ${fewestWrites}`);
		}
	});
}

test("a wrong result fails its suite", () => {
	const file = "tools/bench/out/graph/with-functions.luau";
	const sources = { ...place.sources, [file]: place.sources[file].replace("previous() + 1", "previous() + 2") };
	assert.throws(
		() =>
			runSuite(
				WEB_HOST,
				{ ...place, sources },
				SUITES.find(({ name }) => name === "graph")!,
				{ ...TINY, filter: "deep" },
			),
		/Deep chain, Charm: the sum/,
	);
});
