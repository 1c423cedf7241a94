import { Enum } from "../enums";
import { Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { Area, Axis, Pair } from "./box";
import { sortedBy } from "./sorting";

/** What a layout makes of its siblings. */
export interface Arrangement {
	/** Measured from the corner of the room. */
	readonly slots: Map<Node, Area>;
	readonly contentSize: Pair;
	/** The size before flexing to the room, which is what `AutomaticSize` grows to. */
	readonly wantedSize?: Pair;
	/** Only a grid has these. */
	readonly cellCount?: Pair;
	readonly cellSize?: Pair;
}

/** The length that a flex layout gives an object on one axis. */
export interface Flexed {
	readonly axis: Axis;
	readonly length: number;
}

/** The size of an object, given the size that a grid or a flex layout wants it to have. */
export type Measure = (object: Node, cell?: Pair, flexed?: Flexed) => Pair;

const ALIGNMENTS: Record<string, number> = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };

/** The axis of a layout's `FillDirection`. */
export function mainAxisOf(layout: Node): Axis {
	return propertyOf(layout, "FillDirection") === Enum.FillDirection.Horizontal ? 0 : 1;
}

/** The share of the free space that comes before the content, on each axis. */
export function alignmentOf(layout: Node): Pair {
	const nameOf = (property: string): string => propertyOf<EnumItem>(layout, property).Name;
	return [ALIGNMENTS[nameOf("HorizontalAlignment")], ALIGNMENTS[nameOf("VerticalAlignment")]];
}

/** The visible ones of `objects`, in the layout's order. */
export function itemsOf(layout: Node, objects: Node[]): Node[] {
	const byName = propertyOf(layout, "SortOrder") === Enum.SortOrder.Name;
	const visible = objects.filter((object) => propertyOf<boolean>(object, "Visible"));
	return sortedBy(visible, (object) => (byName ? object.name : propertyOf<number>(object, "LayoutOrder")));
}
