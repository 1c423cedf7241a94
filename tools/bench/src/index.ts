import { sampleOf, weigh } from "./measure";
import type { Sample } from "./measure";
import { calibrate } from "./quiet";
import type { Row } from "./types";

const INLAY = "Inlay";
const GROWTH = 10;
/** A small graph is weighed many times over, since the heap counts in kilobytes and its tables come and go. */
const UNITS_TO_WEIGH = 4000;
const MOST_COPIES = 100;
const MOST_RETAKES = 3;
const PATIENCE_SECONDS = 1;

/** Prints a tab-separated record for the runner. */
function emit(...fields: defined[]): void {
	print(fields.map((field) => tostring(field)).join("\t"));
}

function undisturbedSample(row: Row, library: string, size: number, retakes: number): Sample {
	const sample = sampleOf(row, library, size);
	return sample.disturbed && retakes > 0 ? undisturbedSample(row, library, size, retakes - 1) : sample;
}

/** The libraries take turns, each round starting with another, so that none always inherits the same one's garbage. */
function compare(row: Row, size: number, rounds: number): void {
	const libraries: string[] = [];
	for (const [library] of pairs(row.contenders)) libraries.push(library);
	libraries.sort();
	// Round 0 warms up, which a count of bytes has no need of.
	for (const round of $range(row.bytesOver ? rounds : 0, rounds)) {
		for (const turn of $range(0, libraries.size() - 1)) {
			const library = libraries[(round + turn) % libraries.size()];
			const [succeeded, sample] = xpcall(
				() => undisturbedSample(row, library, size, round > 0 && rounds > 1 ? MOST_RETAKES : 0),
				(problem) => debug.traceback(`${row.name}, ${library}: ${problem}`),
			);
			if (!succeeded) error(sample, 0);
			if (round > 0) emit("sample", library, sample.value, sample.engineCalls, sample.writes, sample.garbage);
		}
	}
}

/** Runs Inlay alone at the row's size and at ten times that. */
function grow(row: Row, size: number): void {
	for (const factor of [1, GROWTH]) {
		if (row.bytesOver) {
			emit("held", factor, sampleOf(row, INLAY, size * factor).value * size * factor);
			continue;
		}
		const copies = row.size < 1000 ? math.ceil(UNITS_TO_WEIGH / (size * factor)) : 1;
		const { times, bytes } = weigh(row.contenders[INLAY], size * factor, row.steps, math.min(copies, MOST_COPIES));
		emit("held", factor, bytes);
		for (const seconds of times) emit("time", factor, seconds);
	}
}

/**
 * The runner's entry. `request` is tab-separated: a module of `suites`, a text that the rows' names must hold, the
 * rounds of the comparison, `true` to run ten times the size too, and a size to use instead of the rows' own.
 */
export function run(request: string): void {
	const [suite, filter, rounds, growth, givenSize] = request.split("\t");
	const runtime = (_G as Map<Instance, { import: Callback }>).get(script)!;
	const { ROWS } = runtime.import(script, script, "suites", suite) as { ROWS: Row[] };
	// A single round is a check or a count of bytes, not a timing.
	if (tonumber(rounds)! > 1) calibrate(PATIENCE_SECONDS);
	for (const row of ROWS) {
		if (row.name.lower().find(filter.lower(), 1, true)[0] === undefined) continue;
		const size = tonumber(givenSize) ?? row.size;
		emit("row", row.name, row.work, size, row.target, row.bytesOver ? "bytes" : "seconds");
		compare(row, size, tonumber(rounds)!);
		if (growth === "true") grow(row, size);
	}
}
