import type { RowResult } from "./run-suite";

/** The name of our own column. */
export const INLAY = "Inlay";
/** The column that shows what the engine calls alone cost. It is no peer. */
export const NO_LIBRARY = "No library";

/** Reduces a library's samples to one figure. */
export type Statistic = (values: readonly number[]) => number;

function quantile(values: readonly number[], share: number): number {
	const sorted = values.toSorted((a, b) => a - b);
	const position = (sorted.length - 1) * share;
	const below = sorted[Math.floor(position)];
	return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

/** The figure that the docs quote. */
export const median: Statistic = (values) => quantile(values, 0.5);

/** The figure that a busy machine disturbs least. */
export const minimum: Statistic = (values) => Math.min(...values);

/** Half the interquartile range, as a share of the median. */
export const spread: Statistic = (values) => (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / median(values);

/** The mean that suits ratios. */
export const geometricMean: Statistic = (values) =>
	Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** How Inlay stands on a row against the best of the others. */
export interface Standing {
	readonly row: RowResult;
	readonly bestPeer: string;
	/** That peer's figure over Inlay's, so that above 1 is a win. */
	readonly ratio: number;
}

/** Finds the best of the others on a row. */
export function standingOf(row: RowResult, statistic: Statistic): Standing {
	const figure = (library: string): number => statistic(row.libraries[library].values);
	const [bestPeer] = Object.keys(row.libraries)
		.filter((library) => library !== INLAY && library !== NO_LIBRARY)
		.sort((a, b) => figure(a) - figure(b));
	return { row, bestPeer, ratio: figure(bestPeer) / figure(INLAY) };
}
