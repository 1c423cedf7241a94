//!optimize 2
import {
	batch,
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
	/** What the two states hold, which is quicker to compare here. */
	value: T;
	position: number;
	/** The last pass that found its key in the list. */
	listedIn: number;
}

function failMissing(index: number, key: unknown): never {
	fail(PACKAGE, `mapKeyed: the key of item ${index} is ${describeValue(key)}. Give each item a key.`);
}

function failRepeated(first: number, second: number, key: defined): never {
	const pair = `items ${first} and ${second}`;
	fail(PACKAGE, `mapKeyed: ${pair} have the same key, ${describeValue(key)}. Give each item its own.`);
}

function failYielded(index: number, problem: unknown): never {
	const fix = "Move the waiting into task.spawn or a resource.";
	fail(PACKAGE, `mapKeyed: render yielded for item ${index}, whose row is left out. ${fix}\n${problem}`);
}

/** Returns nothing if `render` throws: the error goes to the output, and the other rows carry on. */
function createRow<T, U>(value: T, position: number, render: Render<T, U>): Row<T, U> | undefined {
	const item = state(value);
	const index = state(position);
	let result!: U;
	const [succeeded, outcome] = pcall(root, () => (result = render(item, index)));
	if (succeeded) return { item, index, result, dispose: outcome, value, position, listedIn: 0 };
	callSafely(() => error(outcome, 0));
	return undefined;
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
	let rowCount = 0;
	let passes = 0;

	function endRowsNotIn(pass: number): void {
		for (const [key, row] of rows) {
			if (row.listedIn === pass) continue;
			rows.delete(key);
			rowCount -= 1;
			row.dispose();
		}
	}

	/** Makes the rows of new keys, and puts them in `matches`. */
	function addRows(
		items: ReadonlyArray<T>,
		keys: ReadonlyArray<defined>,
		positions: ReadonlyMap<defined, number>,
		matches: Array<Row<T, U> | false>,
	): void {
		let started = 0;
		const addRest = (): void => {
			while (started < keys.size()) {
				const key = keys[started];
				const position = positions.get(key)!;
				started += 1;
				const row = createRow(items[position], position, render);
				if (!row) continue;
				rows.set(key, row);
				rowCount += 1;
				matches[position] = row;
			}
		};
		while (started < keys.size()) {
			const before = started;
			// Begun on another thread, a batch takes a worker of its own. A yield ends that one, and not the update.
			const [succeeded, problem] = coroutine.resume(coroutine.create(batch), addRest);
			if (started === before) error(problem, 0);
			if (!succeeded) callSafely(failYielded, positions.get(keys[started - 1])!, problem);
		}
	}

	/**
	 * Ends the rows whose key has left, makes those of new keys, and returns each item's row. Throws for a missing or a
	 * repeated key, before any row changes.
	 */
	function matchRows(items: ReadonlyArray<T>): Array<Row<T, U> | false> {
		const pass = ++passes;
		const matches = table.create<Row<T, U> | false>(items.size(), false);
		const newcomers = new Map<defined, number>();
		const newKeys: defined[] = [];
		let kept = 0;
		for (const place of $range(1, items.size())) {
			const key = keyOf(items[place - 1], place - 1);
			const row = rows.get(key);
			if (row) {
				if (row.listedIn === pass) failRepeated(matches.indexOf(row), place - 1, key);
				row.listedIn = pass;
				matches[place - 1] = row;
				kept += 1;
				continue;
			}
			if (key === undefined || key !== key) failMissing(place - 1, key);
			if (newcomers.has(key)) failRepeated(newcomers.get(key)!, place - 1, key);
			newcomers.set(key, place - 1);
			newKeys.push(key);
		}
		if (kept !== rowCount) endRowsNotIn(pass);
		if (!newKeys.isEmpty()) addRows(items, newKeys, newcomers, matches);
		return matches;
	}

	// A computed, so that nothing can see the new list beside the old rows.
	const results = computed(() => {
		const items = ended.get() ? [] : source.get();
		if (!typeIs(items, "table")) {
			fail(PACKAGE, `mapKeyed: the list is ${describeValue(items)}. Pass an array, or a source of one.`);
		}
		const matches = matchRows(items);
		const previous = shown;
		const ordered = new Array<NonNullable<U>>(matches.size());
		let count = 0;
		let isSame = true;
		for (const place of $range(1, matches.size())) {
			const value = items[place - 1];
			const position = place - 1;
			const row = matches[place - 1];
			if (!row) continue;
			if (row.value !== value) {
				row.item.set(value);
				row.value = value;
			}
			if (row.position !== position) {
				row.index.set(position);
				row.position = position;
			}
			const result = row.result!;
			if (result === undefined) continue;
			count += 1;
			ordered[count - 1] = result;
			if (isSame && previous[count - 1] !== result) isSame = false;
		}
		if (!isSame || count !== previous.size()) shown = ordered;
		return shown;
	});

	const stop = scope(() => {
		onCleanup(() => {
			ended.set(true);
			endRowsNotIn(++passes);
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
