//!optimize 2
import {
	callSafely,
	checkType,
	computed,
	describeValue,
	effect,
	fail,
	onCleanup,
	root,
	scope,
	state,
	toReadable,
} from "@rbxts/inlay-core";
import type { Dispose, Readable, Source, State } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

/** The rows of `mapKeyed`, in the order of the list. */
export interface KeyedList<U> extends Readable<ReadonlyArray<U>> {
	/** Ends every row, empties the list and stops following its source. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}

type Render<T, U> = (item: Readable<T>, index: Readable<number>) => U;

interface Row<T, U> {
	readonly item: State<T>;
	readonly index: State<number>;
	readonly result: U;
	readonly dispose: Dispose;
}

/** Returns the items' keys, as a list and as a set. Throws for a missing or repeated key, before any row changes. */
function keysOf<T extends defined>(
	items: ReadonlyArray<T>,
	keyOf: (item: T, index: number) => defined,
): [defined[], Set<defined>] {
	if (!typeIs(items, "table")) {
		fail(PACKAGE, `mapKeyed: the list is ${describeValue(items)}. Pass an array, or a source of one.`);
	}
	const keys: defined[] = [];
	const present = new Set<defined>();
	for (const index of $range(0, items.size() - 1)) {
		const key = keyOf(items[index], index);
		if (key === undefined || key !== key) {
			fail(PACKAGE, `mapKeyed: the key of item ${index} is ${describeValue(key)}. Give each item a key.`);
		}
		if (present.has(key)) {
			const pair = `items ${keys.indexOf(key)} and ${index}`;
			fail(PACKAGE, `mapKeyed: ${pair} have the same key, ${describeValue(key)}. Give each item its own.`);
		}
		present.add(key);
		keys.push(key);
	}
	return [keys, present];
}

/** Returns nothing if `render` throws: the error goes to the output, and the other rows carry on. */
function createRow<T, U>(value: T, position: number, render: Render<T, U>): Row<T, U> | undefined {
	const item = state(value);
	const index = state(position);
	let result!: U;
	const [succeeded, outcome] = pcall(root, () => (result = render(item, index)));
	if (succeeded) return { item, index, result, dispose: outcome };
	callSafely(() => error(outcome, 0));
	return undefined;
}

function sameItems<U>(left: ReadonlyArray<U>, right: ReadonlyArray<U>): boolean {
	if (left.size() !== right.size()) return false;
	for (const index of $range(0, left.size() - 1)) if (left[index] !== right[index]) return false;
	return true;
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
	const rows = new Map<defined, Row<T, U>>();
	let shown: ReadonlyArray<NonNullable<U>> = [];

	function endRowsExcept(present: ReadonlySet<defined>): void {
		for (const [key, row] of rows) {
			if (present.has(key)) continue;
			rows.delete(key);
			row.dispose();
		}
	}

	// A computed, so that nothing can see the new list beside the old rows.
	const results = computed(() => {
		const items = ended.get() ? [] : source.get();
		const [keys, present] = keysOf(items, keyOf);
		endRowsExcept(present);
		const ordered: Array<NonNullable<U>> = [];
		for (const index of $range(0, keys.size() - 1)) {
			let row = rows.get(keys[index]);
			if (row) {
				row.item.set(items[index]);
				row.index.set(index);
			} else {
				row = createRow(items[index], index, render);
				if (!row) continue;
				rows.set(keys[index], row);
			}
			if (row.result !== undefined) ordered.push(row.result!);
		}
		if (!sameItems(shown, ordered)) shown = ordered;
		return shown;
	});

	const stop = scope(() => {
		onCleanup(() => {
			ended.set(true);
			endRowsExcept(new Set());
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
