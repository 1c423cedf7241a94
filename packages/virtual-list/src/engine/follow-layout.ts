//!optimize 2
import { computed, describeValue, fail } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";

import { keyItems } from "../logic/keyed-items";
import type { KeyedItems } from "../logic/keyed-items";
import { layOut } from "../logic/layout";
import type { Layout } from "../logic/layout";
import { readOption } from "../options";
import { PACKAGE } from "../package-name";
import { measureList } from "./measures";
import type { Setting } from "./measures";

/** The largest Offset of a UDim. */
const LONGEST_CANVAS = 2 ** 31 - 1;

function lengthsOf<T>(items: ReadonlyArray<T>, sizeOf: (item: T, index: number) => number): number[] {
	const lengths = new Array<number>(items.size());
	for (const index of $range(0, items.size() - 1)) {
		const size = sizeOf(items[index], index);
		if (!typeIs(size, "number") || !(size > 0)) {
			fail(PACKAGE, `virtualList: the size of item ${index} is ${describeValue(size)}. Return a number above 0.`);
		}
		lengths[index] = math.max(math.round(size), 1);
	}
	return lengths;
}

/** A function that takes no item is a Source of one size. */
function takesItem<T>(itemSize: unknown): itemSize is (item: T, index: number) => number {
	if (!typeIs(itemSize, "function")) return false;
	const [parameters, isVariadic] = debug.info(itemSize, "a");
	return parameters > 0 || isVariadic;
}

/** The layout as the items, the options and the frame's size change. A resize calls neither `keyOf` nor `itemSize`. */
export function followLayout<T>(setting: Setting<T>): Readable<Layout<T>> {
	const { frame, options } = setting;
	const { itemSize } = options;
	let latest: KeyedItems<T> | undefined;
	const keyed = computed(() => {
		// Items that have yet to come from the server are an empty list.
		const items = readOption<ReadonlyArray<T> | undefined>(frame, "items", options.items) ?? [];
		return (latest = keyItems(items, options.keyOf, latest));
	});
	const lengths = takesItem<T>(itemSize) ? keyed.map(({ items }) => lengthsOf(items, itemSize)) : undefined;

	const planned = computed(() => {
		const layout = layOut(keyed.get(), measureList(setting, lengths?.get()));
		if (layout.canvasLength > LONGEST_CANVAS) {
			const problem = `the list is ${layout.canvasLength} pixels long, more than a canvas can be`;
			fail(PACKAGE, `${frame.GetFullName()}: ${problem}. Show fewer or smaller items.`);
		}
		return layout;
	});
	return computed(() => setting.rowLengths.applyTo(planned.get()));
}
