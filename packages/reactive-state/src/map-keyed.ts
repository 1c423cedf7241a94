//!optimize 2
import {
	checkType,
	computed,
	describeValue,
	effect,
	fail,
	onCleanup,
	scope,
	state,
	toReadable,
} from "@rbxts/inlay-core";
import type { Readable, Source } from "@rbxts/inlay-core";
import { KeyedRows } from "./keyed-rows";
import { PACKAGE } from "./package-name";

/** The rows of `mapKeyed`, in the order of the list. */
export interface KeyedList<U> extends Readable<ReadonlyArray<U>> {
	/** Ends every row, empties the list and stops following its source. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}

/**
 * Maps a list to a list of rows, one for each key. `render` runs once for a key, untracked, in a scope that ends when
 * the key leaves. A changed or moved item updates that row's `item` or `index`, and rebuilds nothing.
 */
export function mapKeyed<T extends defined, U>(
	list: Source<ReadonlyArray<T>>,
	keyOf: (item: T, index: number) => defined,
	render: (item: Readable<T>, index: Readable<number>) => U,
): KeyedList<NonNullable<U>> {
	checkType(PACKAGE, "mapKeyed, keyOf", keyOf, "function");
	checkType(PACKAGE, "mapKeyed, render", render, "function");
	const source = toReadable(list);
	const ended = state(false);
	const rows = new KeyedRows(keyOf, render);

	// A computed, so that nothing can see the new list beside the old rows.
	const results = computed(() => {
		const items = ended.get() ? [] : source.get();
		if (!typeIs(items, "table") || (items.isEmpty() && next(items)[0] !== undefined)) {
			fail(PACKAGE, `mapKeyed: the list is ${describeValue(items)}. Pass an array, or a source of one.`);
		}
		return rows.update(items);
	});

	const stop = scope(() => {
		onCleanup(() => {
			ended.set(true);
			rows.destroy();
		});
		// Keeps the rows current when nothing reads them. Reading the source first has the rows made inside this
		// effect, so theirs wait for it and a row that is about to leave never runs.
		effect(() => {
			source.get();
			results.get();
		});
	});
	rawset(results, "destroy", stop);
	rawset(results, "Destroy", stop);
	return results as KeyedList<NonNullable<U>>;
}
