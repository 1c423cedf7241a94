//!optimize 2
import { batch, callSafely, describeValue, fail, keepContext, root, state } from "@rbxts/inlay-core";
import type { Dispose, Readable, State } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

interface Row<T, U> {
	readonly item: State<T>;
	readonly index: State<number>;
	readonly result: U;
	readonly dispose: Dispose;
	/** What the two states hold, which is quicker to compare here. */
	value: T;
	position: number;
	/** The last update that found its key in the part of the list that had changed. */
	listedIn: number;
}

/** In place of the key of an item that has no row, so that the next update tries it again. */
const NO_ROW = {};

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

/** Makes `into` hold the first `count` entries of `list`, and nothing else. */
function copyStart<T extends defined>(list: ReadonlyArray<T>, count: number, into: T[]): void {
	into.clear();
	list.move(0, count - 1, 0, into);
}

/** The rows of a keyed list, kept in step with its items. */
export class KeyedRows<T extends defined, U> {
	private readonly byKey = new Map<defined, Row<T, U>>();
	// By position. Comparing these flat arrays is much quicker than visiting each row of a long list.
	private keys: defined[] = [];
	private readonly items: T[] = [];
	private rows: Array<Row<T, U> | false> = [];
	// An update fills these and swaps them in, so that it leaves no garbage and can still be refused halfway.
	private spareKeys: defined[] = [];
	private spareRows: Array<Row<T, U> | false> = [];
	private results: ReadonlyArray<NonNullable<U>> = [];
	private updates = 0;
	private hasEnded = false;

	constructor(
		private readonly keyOf: (item: T, index: number) => defined,
		private readonly render: (item: Readable<T>, index: Readable<number>) => U,
	) {}

	/**
	 * Makes, changes and ends rows to match `items`, and returns their results: the same array as before if those are
	 * the same. Throws for a missing or a repeated key, before any row changes.
	 */
	update(items: ReadonlyArray<T>): ReadonlyArray<NonNullable<U>> {
		const { keyOf, keys, items: previous } = this;
		const replaced: number[] = [];
		let unmoved = 0;
		let key: defined | undefined;
		for (const place of $range(1, items.size())) {
			const item = items[place - 1];
			key = keyOf(item, place - 1);
			if (key !== keys[place - 1] || key === undefined) break;
			if (item !== previous[place - 1]) replaced.push(place - 1);
			unmoved = place;
		}
		if (unmoved !== items.size() || unmoved !== keys.size()) this.rearrange(items, unmoved, key!);
		if (this.hasEnded) return (this.results = []);

		for (const position of replaced) {
			const row = this.rows[position] as Row<T, U>;
			previous[position] = row.value = items[position];
			row.item.set(row.value);
		}
		return this.results;
	}

	/** Ends every row, and makes no more. */
	destroy(): void {
		this.hasEnded = true;
		for (const [key, row] of this.byKey) {
			this.byKey.delete(key);
			row.dispose();
		}
		[this.keys, this.rows, this.spareKeys, this.spareRows] = [[], [], [], []];
		this.items.clear();
	}

	/** Updates the list from `start` on, where the keys stop matching. `firstKey` is that of the item there. */
	private rearrange(items: ReadonlyArray<T>, start: number, firstKey: defined): void {
		const { byKey, keyOf } = this;
		const update = ++this.updates;
		const { spareKeys: keys, spareRows: rows } = this;
		copyStart(this.keys, start, keys);
		copyStart(this.rows, start, rows);
		const newcomers = new Map<defined, number>();
		let kept = start;
		for (const place of $range(start + 1, items.size())) {
			const key = place === start + 1 ? firstKey : keyOf(items[place - 1], place - 1);
			const row = byKey.get(key);
			if (row) {
				if (row.listedIn === update || row.position < start) failRepeated(rows.indexOf(row), place - 1, key);
				row.listedIn = update;
				kept += 1;
			} else {
				if (key === undefined || key !== key) failMissing(place - 1, key);
				if (newcomers.has(key)) failRepeated(newcomers.get(key)!, place - 1, key);
				newcomers.set(key, place - 1);
			}
			keys[place - 1] = key;
			rows[place - 1] = row ?? false;
		}
		if (kept !== this.rows.size()) this.endUnlisted(start, update);
		if (!newcomers.isEmpty()) this.addRows(items, keys, rows, start);
		if (this.hasEnded) return;
		const hadNoGaps = this.results.size() === this.rows.size();
		[this.spareKeys, this.spareRows, this.keys, this.rows] = [this.keys, this.rows, keys, rows];
		// They must not keep the rows that have ended.
		this.spareKeys.clear();
		this.spareRows.clear();
		copyStart(items, items.size(), this.items);
		this.placeRows(start, hadNoGaps ? start : 0);
	}

	private endUnlisted(start: number, update: number): void {
		const { byKey, keys, rows } = this;
		for (const place of $range(start + 1, rows.size())) {
			const row = rows[place - 1];
			if (!row || row.listedIn === update) continue;
			byKey.delete(keys[place - 1]);
			row.dispose();
		}
	}

	/** Fills the gaps in `rows`. One whose render throws or yields stays, and the others carry on. */
	private addRows(items: ReadonlyArray<T>, keys: defined[], rows: Array<Row<T, U> | false>, start: number): void {
		let started = start;
		const addRest = keepContext((): void => {
			while (started < rows.size() && !this.hasEnded) {
				const position = started++;
				if (rows[position]) continue;
				const key = keys[position];
				keys[position] = NO_ROW;
				const row = this.createRow(items[position], position);
				if (!row) continue;
				if (this.hasEnded) return row.dispose();
				this.byKey.set(key, row);
				keys[position] = key;
				rows[position] = row;
			}
		});
		while (started < rows.size() && !this.hasEnded) {
			const before = started;
			// Begun on another thread, a batch takes a worker of its own. A yield ends that one, and not the update.
			const [succeeded, problem] = coroutine.resume(coroutine.create(batch), addRest);
			if (started === before) error(problem, 0);
			if (!succeeded) callSafely(failYielded, started - 1, problem);
		}
	}

	private createRow(value: T, position: number): Row<T, U> | undefined {
		const { render } = this;
		const item = state(value);
		const index = state(position);
		let result!: U;
		const [succeeded, outcome] = pcall(root, () => (result = render(item, index)));
		if (succeeded) return { item, index, result, dispose: outcome, value, position, listedIn: 0 };
		callSafely(() => error(outcome, 0));
		return undefined;
	}

	/** Gives each row from `start` on its item and its index, and lists the results after the first `kept`. */
	private placeRows(start: number, kept: number): void {
		const { items, rows, results: previous } = this;
		const results = previous.move(0, kept - 1, 0, new Array<NonNullable<U>>(rows.size()));
		let count = kept;
		let isSame = true;
		for (const place of $range(kept + 1, rows.size())) {
			const row = rows[place - 1];
			if (!row) continue;
			if (place > start) {
				const value = items[place - 1];
				if (row.value !== value) row.item.set((row.value = value));
				if (row.position !== place - 1) row.index.set((row.position = place - 1));
			}
			const result = row.result!;
			if (result === undefined) continue;
			count += 1;
			results[count - 1] = result;
			if (isSame && previous[count - 1] !== result) isSame = false;
		}
		if (!isSame || count !== previous.size()) this.results = results;
	}
}
