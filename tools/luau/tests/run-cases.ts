import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { readPath } from "@inlay/files/read";
import { withFiles } from "@inlay/files/with-files";
import { type Place, SIGNAL_MODES } from "@inlay/sim-host/place";
import { specPlace } from "@inlay/sim-host/specs/spec-place";
import { readEngine } from "@inlay/sim-host/vm/read-engine";
import { openSimulator, type Simulator } from "@inlay/sim-host/vm/simulator";
import { ROOT } from "@inlay/sim-host/workspace";

const TOOL = join(ROOT, "tools/luau");

/** A roblox-ts game with Inlay's packages and the frameworks, and in its ReplicatedStorage a folder of files. */
async function placeWith(files: Record<string, string | object>): Promise<Place> {
	const place = specPlace(TOOL);
	const { roots, sources } = await withFiles(files, (folder) =>
		readPath(folder, { displayRoot: folder, missingPaths: "refuse" }),
	);
	place.root.children.find(({ name }) => name === "ReplicatedStorage")!.children.push(...roots[0].children);
	return { root: place.root, sources: { ...place.sources, ...sources } };
}

/** Makes a test of each `cases["name"]` in a file of `tests/cases`. It runs on a client, in both signal modes. */
export function testCases(file: string, makeFiles: () => Record<string, string | object>): void {
	const read = (name: string): string => readFileSync(join(TOOL, "tests/cases", `${name}.luau`), "utf8");
	const source = read(file);
	const open = async (): Promise<Simulator> =>
		openSimulator(
			readEngine(),
			await placeWith({ ...makeFiles(), "cases.luau": source, "check.luau": read("check") }),
		);
	// Opened by the first test, so that a file whose tests are all filtered out costs nothing.
	let opening: Promise<Simulator> | undefined;

	const names = [...source.matchAll(/^cases\["(.+)"\] = /gm)].map(([, name]) => name);
	assert.ok(names.length > 0);
	for (const name of names) {
		test(`${file}: ${name}`, async () => {
			const simulator = await (opening ??= open());
			for (const mode of SIGNAL_MODES) {
				assert.deepEqual(simulator.run("callExport", mode, "ReplicatedStorage/cases", name), []);
			}
		});
	}
}
