import { isA, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { notSimulated } from "../luau";
import { alignmentOf, Arrangement, itemsOf, mainAxisOf, Measure } from "./arrangement";
import { Area, Pair, perAxis, resolvePair } from "./box";
import { arrangeList } from "./list-layout";
import { arrangePages } from "./page-layout";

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
	return { slots, contentSize, cellCount: counts, cellSize: cell };
}

/** Lays out the visible ones of `objects` in a room of the given size. */
export function arrange(layout: Node, objects: Node[], room: Pair, scale: number, measure: Measure): Arrangement {
	const items = itemsOf(layout, objects);
	if (isA(layout, "UIListLayout")) return arrangeList(layout, items, room, scale, measure);
	if (isA(layout, "UIGridLayout")) return arrangeGrid(layout, items, room, scale, measure);
	if (isA(layout, "UIPageLayout")) return arrangePages(layout, items, room, scale, measure);
	notSimulated(layout.info.name);
}
