import { join } from "node:path";

import type { Place } from "@inlay/sim-host/place";
import { specPlace } from "@inlay/sim-host/specs/spec-place";
import { readEngine } from "@inlay/sim-host/vm/read-engine";
import { ROOT } from "@inlay/sim-host/workspace";

import type { Host } from "./hosts";
import { type Section, type Suite, withheldFrom } from "./suites";

const ENTRY = "ReplicatedStorage/rbxts_include/node_modules/@rbxts/inlay-bench/out";

/** One library's readings on a row. The counts are for one step. */
export interface Readings {
	values: number[];
	engineCalls: number;
	writes: number;
	/** In bytes: the most of any sample, since the collector can only hide some. */
	garbage: number;
}

/** Inlay's readings by how many times the row's size they were taken at. */
export type Growth = Record<string, number[]>;

/** All that was measured of a row. */
export interface RowResult {
	section: Section;
	name: string;
	work: string;
	target: number;
	unit: "seconds" | "bytes";
	libraries: Record<string, Readings>;
	time: Growth;
	held: Growth;
}

/** What to run of a suite. */
export interface RunOptions {
	/** Only the rows whose name holds this. */
	filter?: string;
	/** Whether to run Inlay at ten times the size as well. */
	growth?: boolean;
	/** Replaces the size of every row. */
	size?: number;
	/** Replaces the suite's number of rounds. */
	rounds?: number;
}

/** The module through which Ripple calls each listener on a thread. */
const RIPPLE_SPAWN = "@rbxts/ripple/src/utils/spawn.luau";
/** The least that `task.spawn` can be, so that Ripple pays for a resume, as Inlay does, but not for the simulator's scheduler. */
const BARE_TASK = `local task = {
	spawn = function(target, first, ...)
		local thread = if first then target else coroutine.create(target)
		assert(coroutine.resume(thread, first, ...))
		return thread
	end,
}`;

/** The place with the workloads and every library, all at the optimisation level of a live game. */
export function benchPlace(): Place {
	const { root, sources } = specPlace(join(ROOT, "tools/bench"));
	const optimised = Object.entries(sources).map(([file, source]) => [
		file,
		`--!optimize 2\n${file.endsWith(RIPPLE_SPAWN) ? BARE_TASK : ""}\n${source}`,
	]);
	return { root, sources: Object.fromEntries(optimised) };
}

function parse(records: string[], section: Section): RowResult[] {
	const rows: RowResult[] = [];
	for (const [kind, ...fields] of records.map((record) => record.split("\t"))) {
		const row = rows[rows.length - 1];
		if (kind === "row") {
			const [name, template, size, target, unit] = fields;
			const work = template.replace("#", Number(size).toLocaleString("en"));
			const empty = { libraries: {}, time: {}, held: {} };
			rows.push({ section, name, work, target: Number(target), unit: unit as RowResult["unit"], ...empty });
		} else if (kind === "sample") {
			const [value, engineCalls, writes, garbage] = fields.slice(1).map(Number);
			const readings = (row.libraries[fields[0]] ??= { values: [], engineCalls, writes, garbage });
			readings.values.push(value);
			readings.garbage = Math.max(readings.garbage, garbage);
		} else if (kind === "time" || kind === "held") {
			(row[kind][fields[0]] ??= []).push(Number(fields[1]));
		} else {
			throw new Error(`A workload printed "${[kind, ...fields].join(" ")}".`);
		}
	}
	return rows;
}

/** Runs a suite. Throws if a result is wrong, or if any library leaves an error or a warning in the output. */
export function runSuite(host: Host, place: Place, suite: Suite, options: RunOptions): RowResult[] {
	const { filter = "", growth = false, size, rounds = suite.rounds } = options;
	const request = [suite.name, filter, rounds, growth, size].join("\t");
	const withheld = Object.fromEntries(Object.keys(place.sources).map((file) => [file, withheldFrom(file, suite)]));
	const output = host.run({ engine: readEngine(), place, withheld, call: ["Deferred", ENTRY, "run", request] });

	const problem = output.find(({ kind }) => kind !== "print");
	if (problem) throw new Error(`The ${suite.name} suite failed: ${problem.text}`);
	return parse(
		output.map(({ text }) => text),
		suite.section,
	);
}
