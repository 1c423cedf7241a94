import { Enum } from "../enums";
import { isA, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { notSimulated } from "../luau";
import { Area, Axis, Pair, perAxis, resolve, resolvePair } from "./box";
import { sortedBy } from "./sorting";

/** What a UIListLayout or UIGridLayout makes of its siblings. */
export interface Arrangement {
	/** Measured from the corner of the room. */
	readonly slots: Map<Node, Area>;
	readonly contentSize: Pair;
}

/** The size of an object, given the size that a grid wants it to have. */
export type Measure = (object: Node, cell?: Pair) => Pair;

const ALIGNMENTS: Record<string, number> = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };

function mainAxisOf(layout: Node): Axis {
	return propertyOf(layout, "FillDirection") === Enum.FillDirection.Horizontal ? 0 : 1;
}

function alignmentOf(layout: Node): Pair {
	const nameOf = (property: string): string => propertyOf<EnumItem>(layout, property).Name;
	return [ALIGNMENTS[nameOf("HorizontalAlignment")], ALIGNMENTS[nameOf("VerticalAlignment")]];
}

function arrangeList(layout: Node, items: Node[], room: Pair, scale: number, measure: Measure): Arrangement {
	const main = mainAxisOf(layout);
	const gap = resolve(propertyOf(layout, "Padding"), room[main], scale);
	const alignment = alignmentOf(layout);
	const sizes = items.map((item) => measure(item));
	const contentSize = perAxis((axis) =>
		axis === main
			? sizes.reduce((sum, size) => sum + size[axis], gap * math.max(items.size() - 1, 0))
			: sizes.reduce((most, size) => math.max(most, size[axis]), 0),
	);

	const slots = new Map<Node, Area>();
	let cursor = (room[main] - contentSize[main]) * alignment[main];
	sizes.forEach((size, index) => {
		const position = perAxis((axis) => (axis === main ? cursor : (room[axis] - size[axis]) * alignment[axis]));
		slots.set(items[index], { position, size });
		cursor += size[main] + gap;
	});
	return { slots, contentSize };
}

function arrangeGrid(layout: Node, items: Node[], room: Pair, scale: number, measure: Measure): Arrangement {
	const main = mainAxisOf(layout);
	const cell = resolvePair(propertyOf(layout, "CellSize"), room, scale);
	const gap = resolvePair(propertyOf(layout, "CellPadding"), room, scale);
	const alignment = alignmentOf(layout);
	const corner = propertyOf<Enum.StartCorner>(layout, "StartCorner").Name;
	const reversed = [corner.sub(-5) === "Right", corner.sub(1, 6) === "Bottom"];

	const limit = propertyOf<number>(layout, "FillDirectionMaxCells");
	// The slack lets cells that fill the room exactly, such as four of 0.25, fit despite rounding.
	const fitting = math.floor((room[main] + gap[main]) / math.max(cell[main] + gap[main], 1) + 1e-4);
	const perLine = math.max(math.min(fitting, limit > 0 ? limit : math.huge, items.size()), 1);
	const lines = math.ceil(items.size() / perLine);
	const counts = perAxis((axis) => (axis === main ? math.min(perLine, items.size()) : lines));
	const contentSize = perAxis((axis) => math.max(counts[axis] * (cell[axis] + gap[axis]) - gap[axis], 0));

	const slots = new Map<Node, Area>();
	items.forEach((item, index) => {
		const size = measure(item, cell);
		const position = perAxis((axis) => {
			const step = axis === main ? index % perLine : math.floor(index / perLine);
			const place = reversed[axis] ? counts[axis] - 1 - step : step;
			const start = (room[axis] - contentSize[axis]) * alignment[axis];
			return start + place * (cell[axis] + gap[axis]) + (cell[axis] - size[axis]) / 2;
		});
		slots.set(item, { position, size });
	});
	return { slots, contentSize };
}

/** Lays out the visible ones of `objects` in a room of the given size. */
export function arrange(layout: Node, objects: Node[], room: Pair, scale: number, measure: Measure): Arrangement {
	const byName = propertyOf(layout, "SortOrder") === Enum.SortOrder.Name;
	const visible = objects.filter((object) => propertyOf<boolean>(object, "Visible"));
	const items = sortedBy(visible, (object) => (byName ? object.name : propertyOf<number>(object, "LayoutOrder")));
	if (isA(layout, "UIListLayout")) return arrangeList(layout, items, room, scale, measure);
	if (isA(layout, "UIGridLayout")) return arrangeGrid(layout, items, room, scale, measure);
	notSimulated(layout.info.name);
}
