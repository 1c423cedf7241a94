//!optimize 2

/** Where the lines are along the scrolling axis. A line is one row of a list, or the cells that are side by side. */
export interface Lines {
	readonly count: number;
	/** From the start of the first to the end of the last. */
	readonly length: number;
	readonly startOf: (line: number) => number;
	readonly endOf: (line: number) => number;
	/** The last line that starts at or before `offset`, or else the first. */
	readonly lineAt: (offset: number) => number;
}

/** Of `count` values that rise, the index of the last that is at most `limit`, or else 0. */
function lastUpTo(limit: number, count: number, valueAt: (index: number) => number): number {
	let low = 0;
	let high = count - 1;
	while (low < high) {
		const middle = (low + high + 1).idiv(2);
		if (valueAt(middle) <= limit) low = middle;
		else high = middle - 1;
	}
	return low;
}

/** Lines of one size. */
export function evenLines(count: number, size: number, gap: number): Lines {
	const step = size + gap;
	return {
		count,
		length: math.max(count * step - gap, 0),
		startOf: (line) => line * step,
		endOf: (line) => line * step + size,
		lineAt: (offset) => math.max(math.min(offset.idiv(step), count - 1), 0),
	};
}

/** Lines of items with their own sizes. Each is as long as its longest item. */
export function unevenLines(sizes: ReadonlyArray<number>, columns: number, gap: number): Lines {
	const count = math.ceil(sizes.size() / columns);
	const starts = new Array<number>(count + 1, 0);
	for (const line of $range(0, count - 1)) {
		let longest = 0;
		for (const index of $range(line * columns, math.min((line + 1) * columns, sizes.size()) - 1)) {
			longest = math.max(longest, sizes[index]);
		}
		starts[line + 1] = starts[line] + longest + gap;
	}

	const startOf = (line: number): number => starts[line];
	return {
		count,
		length: math.max(starts[count] - gap, 0),
		startOf,
		endOf: (line) => starts[line + 1] - gap,
		lineAt: (offset) => lastUpTo(offset, count, startOf),
	};
}

/** The same lines, with other sizes for some. It takes time only for those, however many lines there are. */
export function resizedLines(lines: Lines, sizes: ReadonlyMap<number, number>): Lines {
	// The first entry stands for the start of the list, so that every line has one before it.
	const resized = [-1];
	for (const [line] of sizes) resized.push(line);
	resized.sort();
	const growths = [0];
	for (const index of $range(1, resized.size() - 1)) {
		const line = resized[index];
		growths.push(growths[index - 1] + sizes.get(line)! - (lines.endOf(line) - lines.startOf(line)));
	}

	const resizedAt = (index: number): number => resized[index];
	const growthThrough = (line: number): number => growths[lastUpTo(line, resized.size(), resizedAt)];
	const startOf = (line: number): number => lines.startOf(line) + growthThrough(line - 1);
	return {
		count: lines.count,
		length: lines.length + growthThrough(lines.count),
		startOf,
		endOf: (line) => lines.endOf(line) + growthThrough(line),
		lineAt: (offset) => lastUpTo(offset, lines.count, startOf),
	};
}
