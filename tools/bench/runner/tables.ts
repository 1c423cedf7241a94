import type { RowResult } from "./run-suite";
import {
	geometricMean,
	INLAY,
	median,
	NO_LIBRARY,
	spread,
	type Standing,
	standingOf,
	type Statistic,
} from "./statistics";

/** The geometric mean that the graph's rows aim for. */
const GRAPH_TARGET = 1.15;
/** A set-up that holds less than this is below what the heap's count can tell apart. */
const FEW_BYTES = 2048;

/** A Markdown table, padded so that it also reads well in a terminal. */
export function table(lines: readonly (readonly string[])[]): string {
	const widths = lines[0].map((_, column) => Math.max(3, ...lines.map((cells) => cells[column].length)));
	const [head, ...body] = lines;
	return [head, widths.map((width) => "-".repeat(width)), ...body]
		.map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
		.join("\n");
}

function count(value: number): string {
	return Math.round(value).toLocaleString("en");
}

/** Seconds in the unit that suits them. */
export function duration(seconds: number): string {
	const [amount, unit] = seconds >= 1e-3 ? [seconds * 1e3, "ms"] : [seconds * 1e6, "µs"];
	return `${amount >= 100 ? count(amount) : amount.toPrecision(3)} ${unit}`;
}

function librariesOf(rows: readonly RowResult[]): string[] {
	const others = new Set(rows.flatMap((row) => Object.keys(row.libraries)));
	others.delete(INLAY);
	const floor = others.delete(NO_LIBRARY) ? [NO_LIBRARY] : [];
	return [INLAY, ...[...others].sort(), ...floor];
}

function verdict(ratio: number, target: number): string {
	return `${target.toFixed(2)}, ${Number(ratio.toFixed(2)) >= Number(target.toFixed(2)) ? "met" : "**missed**"}`;
}

/** Each library's figure on each row, and how Inlay stands. */
export function figuresTable(rows: readonly RowResult[], statistic: Statistic): string {
	const libraries = librariesOf(rows);
	const lines = rows.map((row) => {
		const cells = libraries.map((library) => {
			const values = row.libraries[library]?.values;
			if (!values) return "";
			if (row.unit === "bytes") return `${count(statistic(values))} B`;
			return `${duration(statistic(values))} ±${count(spread(values) * 100)}%`;
		});
		const { ratio } = standingOf(row, statistic);
		return [row.name, ...cells, ratio.toFixed(2), verdict(ratio, row.target)];
	});
	if (rows[0].section === "graph") {
		const mean = geometricMean(rows.map((row) => standingOf(row, statistic).ratio));
		lines.push(["Geometric mean", ...libraries.map(() => ""), mean.toFixed(2), verdict(mean, GRAPH_TARGET)]);
	}
	return table([["Row", ...libraries, "Ratio", "Target"], ...lines]);
}

/** Each library's engine calls in one step, with the property writes among them. */
export function callsTable(rows: readonly RowResult[]): string {
	const libraries = librariesOf(rows);
	const lines = rows.map((row) => [
		row.name,
		...libraries.map((name) => {
			const readings = row.libraries[name];
			return readings ? `${count(readings.engineCalls)} (${count(readings.writes)})` : "";
		}),
	]);
	return table([["Engine calls (writes)", ...libraries], ...lines]);
}

/** The busy screen, with a line for each library. Its rows are a frame and the mounting. */
export function screenTable([frame, mounting]: readonly RowResult[], statistic: Statistic): string {
	const lines = librariesOf([frame]).map((name) => {
		const { values, garbage, engineCalls } = frame.libraries[name];
		const times = [values, mounting.libraries[name].values].map((each) => duration(statistic(each)));
		return [name, times[0], `${(garbage / 1024).toFixed(1)} KB`, count(engineCalls), times[1]];
	});
	return table([["", "A frame", "Its garbage", "Its engine calls", "Mounting"], ...lines]);
}

/** What single calls cost on this host. */
export function costsTable(rows: readonly RowResult[], statistic: Statistic): string {
	return table([["Call", "Time"], ...rows.map((row) => [row.name, duration(statistic(row.libraries.Host.values))])]);
}

/** What each row does. */
export function workTable(rows: readonly RowResult[]): string {
	return table([["Row", "Work"], ...rows.map(({ name, work }) => [name, work])]);
}

function factor(small: number[] | undefined, large: number[] | undefined, floor = 0): string {
	return small && large && median(small) > floor ? (median(large) / median(small)).toFixed(1) : "";
}

/** How many times the time and the memory Inlay needs at ten times the size. */
export function growthTable(rows: readonly RowResult[]): string {
	const lines = rows.map(({ name, libraries, time, held }) => [
		name,
		factor(time[1] && [...time[1], ...libraries[INLAY].values], time[10]),
		factor(held[1], held[10], FEW_BYTES),
	]);
	return table([["At ten times the size", "Time", "Memory held"], ...lines]);
}

/** The rows on which another library is ahead, with the worst first. */
export function lossesList(standings: readonly Standing[]): string {
	const lost = standings.filter(({ ratio }) => Number(ratio.toFixed(2)) < 1).sort((a, b) => a.ratio - b.ratio);
	const lines = [...new Set(lost.map(({ bestPeer }) => bestPeer))].map((peer) => {
		const rows = lost.filter(({ bestPeer }) => bestPeer === peer);
		return `- **${peer} is ahead on:** ${rows.map(({ row, ratio }) => `${row.name} (${ratio.toFixed(2)})`).join("; ")}.`;
	});
	return lines.join("\n") || "No other library is ahead on any row.";
}
