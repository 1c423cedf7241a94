//!optimize 2
import type { ScrollAlignment } from "../types";
import type { KeyedItems } from "./keyed-items";
import { evenLines, resizedLines, unevenLines } from "./lines";
import type { Lines } from "./lines";

/** The measures of a list, in whole pixels. A length runs the way that it scrolls, and a breadth across that. */
export interface Measures {
	/** One for all items, or one for each. */
	readonly itemLength: number | ReadonlyArray<number>;
	/** That of a grid's cell. A list's row has none, and keeps its own. */
	readonly itemBreadth?: number;
	readonly columns: number;
	readonly gap: number;
	readonly gapAcross: number;
	/** Where the rows are across the frame: 0 at its start, 0.5 in the middle and 1 at its end. */
	readonly alignment: number;
	/** The breadth inside the frame's padding. */
	readonly breadth: number;
	readonly viewLength: number;
	readonly paddingBefore: number;
	readonly paddingAfter: number;
	/** What the engine adds to each Position. Its Scale counts against the whole canvas, so the list undoes it. */
	readonly enginePadding: UDim;
}

/** Where every item goes. */
export interface Layout<T> extends KeyedItems<T>, Measures {
	readonly lines: Lines;
	readonly canvasLength: number;
	/** The lengths of the rows that size themselves, by key, as far as they have been seen. */
	readonly measured?: ReadonlyMap<defined, number>;
}

/** Where one item goes, as the Offsets of its row. */
export interface Slot<T> {
	readonly key: defined;
	readonly item: T;
	readonly index: number;
	readonly start: number;
	readonly length: number;
	readonly measuredLength?: number;
	readonly startAcross: number;
	readonly breadth?: number;
	readonly alignment: number;
}

/** Lays the items out. */
export function layOut<T>(keyed: KeyedItems<T>, measures: Measures): Layout<T> {
	const { itemLength, columns, gap } = measures;
	const lines = typeIs(itemLength, "number")
		? evenLines(math.ceil(keyed.keys.size() / columns), itemLength, gap)
		: unevenLines(itemLength, columns, gap);
	return {
		...keyed,
		...measures,
		lines,
		canvasLength: measures.paddingBefore + lines.length + measures.paddingAfter,
	};
}

function lengthOf({ itemLength }: Measures, index: number): number {
	return typeIs(itemLength, "number") ? itemLength : itemLength[index];
}

/** The layout with room for the rows that have been measured. Every key must be one of its items'. */
export function withMeasured<T>(layout: Layout<T>, measured: ReadonlyMap<defined, number>): Layout<T> {
	const { keys, indexOf, columns } = layout;
	const sizes = new Map<number, number>();
	for (const [key] of measured) {
		const line = indexOf.get(key)!.idiv(columns);
		if (sizes.has(line)) continue;
		let longest = 0;
		for (const index of $range(line * columns, math.min((line + 1) * columns, keys.size()) - 1)) {
			longest = math.max(longest, measured.get(keys[index]) ?? lengthOf(layout, index));
		}
		sizes.set(line, longest);
	}
	const lines = resizedLines(layout.lines, sizes);
	return { ...layout, lines, measured, canvasLength: layout.canvasLength + lines.length - layout.lines.length };
}

/** How far along the canvas an item's line starts. */
export function startOf({ lines, columns, paddingBefore }: Layout<unknown>, index: number): number {
	return paddingBefore + lines.startOf(index.idiv(columns));
}

/** The slot of the item at `index`. */
export function slotOf<T>(layout: Layout<T>, index: number): Slot<T> {
	const { itemBreadth, columns, gapAcross, alignment, enginePadding } = layout;
	const stepAcross = (itemBreadth ?? 0) + gapAcross;
	const spare = math.max(layout.breadth - (columns * stepAcross - gapAcross), 0);
	return {
		key: layout.keys[index],
		item: layout.items[index],
		index,
		start: math.round(startOf(layout, index) - enginePadding.Scale * layout.canvasLength - enginePadding.Offset),
		length: lengthOf(layout, index),
		measuredLength: layout.measured?.get(layout.keys[index]),
		startAcross: math.round(spare * alignment) + (index % columns) * stepAcross,
		breadth: itemBreadth,
		alignment,
	};
}

/** The first and last index in view. A margin adds at least a line on each side, so a gamepad has somewhere to go. */
export function rangeAt(layout: Layout<unknown>, offset: number, margin?: number): [number, number] {
	const { lines, columns } = layout;
	const from = offset - layout.paddingBefore;
	const to = from + layout.viewLength;
	let first = lines.lineAt(from);
	let last = lines.lineAt(to);
	if (margin !== undefined) {
		first = math.max(math.min(lines.lineAt(from - margin), first - 1), 0);
		last = math.max(lines.lineAt(to + margin), last + 1);
	}
	return [first * columns, math.min((last + 1) * columns, layout.keys.size()) - 1];
}

/** The offset that shows an item, for a view that is now at `offset`. */
export function offsetShowing(
	layout: Layout<unknown>,
	index: number,
	alignment: ScrollAlignment,
	offset: number,
): number {
	const { lines, columns, paddingBefore, paddingAfter, viewLength } = layout;
	const line = index.idiv(columns);
	const atStart = lines.startOf(line);
	const atEnd = paddingBefore + lines.endOf(line) + paddingAfter - viewLength;
	if (alignment === "nearest") return math.min(math.max(offset, atEnd), atStart);
	return alignment === "start" ? atStart : alignment === "end" ? atEnd : (atStart + atEnd) / 2;
}
