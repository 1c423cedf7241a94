//!optimize 2
import { describeValue, fail, state } from "@rbxts/inlay-core";
import type { State } from "@rbxts/inlay-core";
import type { Child } from "./child";
import { PACKAGE } from "./package-name";

const enum Phase {
	/** It is listed, and not shown yet. That lasts only with `exitFirst`. */
	Waiting,
	Listed,
	Leaving,
	Gone,
}

/** One key of the list, from when it is first listed until its child has gone. */
export interface Row<T> {
	readonly key: defined;
	readonly item: State<T>;
	/** What `item` holds, which is quicker to compare here. */
	value: T;
	/** The last update that found its key in the list. */
	listedIn: number;
	phase: Phase;
	/** The seconds that its entrance waits. */
	delay: number;
	/** Set while it is rendered. */
	child?: Child;
}

/** Hears which rows an update has changed, each in the order shown. */
export type OnChanged<T> = (entering: Array<Row<T>>, leaving: Array<Row<T>>, returning: Array<Row<T>>) => void;

function failMissing(position: number, key: unknown): never {
	fail(PACKAGE, `mapPresence: the key of item ${position} is ${describeValue(key)}. Give each item a key.`);
}

function failRepeated(first: number, second: number, key: defined): never {
	const pair = `items ${first} and ${second}`;
	fail(PACKAGE, `mapPresence: ${pair} have the same key, ${describeValue(key)}. Give each item its own.`);
}

/** Works out which rows are shown: those of the list, and among them those that are still leaving. */
export class Rows<T extends defined> {
	/** In the order shown. It stays the same array while only items change. */
	shown: ReadonlyArray<Row<T>> = [];
	private readonly byKey = new Map<defined, Row<T>>();
	// By position in the list. Comparing flat arrays is much quicker than visiting each row.
	private keys: defined[] = [];
	private items: T[] = [];
	private listed: Array<Row<T>> = [];
	private updates = 0;
	private isStale = false;

	constructor(
		private readonly keyOf: (item: T, index: number) => defined,
		private readonly exitFirst: boolean,
		private readonly onChanged: OnChanged<T>,
	) {}

	/** Brings the rows in step with `items`. Throws for a missing or a repeated key, before any row changes. */
	update(items: ReadonlyArray<T>): void {
		const { keyOf, keys, items: previous } = this;
		const replaced: number[] = [];
		let unmoved = 0;
		for (const place of $range(1, items.size())) {
			const item = items[place - 1];
			const key = keyOf(item, place - 1);
			if (key !== keys[place - 1] || key === undefined) break;
			if (item !== previous[place - 1]) replaced.push(place - 1);
			unmoved = place;
		}
		if (this.isStale || unmoved !== items.size() || unmoved !== keys.size())
			this.rearrange(items, unmoved, replaced);
		let mustRetry = false;
		for (const position of replaced) {
			const row = this.listed[position];
			this.items[position] = row.value = items[position];
			row.item.set(row.value);
			mustRetry ||= !row.child;
		}
		// A row whose render failed is tried again with its new item.
		if (mustRetry) this.shown = table.clone(this.shown);
	}

	/** Has the next update drop a leaving row, unless its key is back by then. */
	release(row: Row<T>): void {
		row.phase = Phase.Gone;
		this.isStale = true;
	}

	/** Updates the list from `start` on, where the keys stop matching, and adds to the positions of `replaced` items. */
	private rearrange(items: ReadonlyArray<T>, start: number, replaced: number[]): void {
		const { byKey, keyOf } = this;
		const update = ++this.updates;
		const keys = this.keys.move(0, start - 1, 0, new Array<defined>(items.size()));
		const listed = this.listed.move(0, start - 1, 0, new Array<Row<T>>(items.size()));
		const newcomers = new Map<defined, Row<T>>();
		// Those that have yet to enter, and those that are back.
		const others: Array<Row<T>> = [];
		for (const row of listed) {
			row.listedIn = update;
			if (row.phase !== Phase.Listed) others.push(row);
		}
		for (const place of $range(start + 1, items.size())) {
			const value = items[place - 1];
			const key = keyOf(value, place - 1);
			let row = byKey.get(key) ?? newcomers.get(key);
			if (!row) {
				if (key === undefined || key !== key) failMissing(place - 1, key);
				row = { key, item: state(value), value, listedIn: 0, phase: Phase.Waiting, delay: 0 };
				newcomers.set(key, row);
			}
			if (row.listedIn === update) failRepeated(listed.indexOf(row), place - 1, key);
			row.listedIn = update;
			if (row.value !== value) replaced.push(place - 1);
			if (row.phase !== Phase.Listed) others.push(row);
			keys[place - 1] = key;
			listed[place - 1] = row;
		}

		for (const [key, row] of newcomers) byKey.set(key, row);
		if (this.exitFirst) {
			for (const row of this.listed)
				if (row.phase === Phase.Waiting && row.listedIn !== update) byKey.delete(row.key);
		}
		[this.keys, this.items, this.listed, this.isStale] = [keys, table.clone(items) as T[], listed, false];
		this.show(others);
	}

	/** Works out `shown` after a change of the list. `others` are the listed rows that are new or back. */
	private show(others: ReadonlyArray<Row<T>>): void {
		const { listed, shown } = this;
		const waiting = others.filter((row) => row.phase === Phase.Waiting);
		const returning = others.filter((row) => row.phase !== Phase.Waiting);
		const leaving: Array<Row<T>> = [];
		const hasUnlisted = listed.size() - waiting.size() !== shown.size();
		const hasLeavers = hasUnlisted && this.sortOutUnlisted(leaving);
		const entering = hasLeavers && this.exitFirst ? [] : waiting;
		this.shown = hasLeavers ? this.mergeLeavers() : listed;
		for (const row of entering) row.phase = Phase.Listed;
		for (const row of returning) row.phase = Phase.Listed;
		this.onChanged(entering, leaving, returning);
	}

	/** Adds the rows that start to leave to `leaving`, and forgets those that have gone. Returns whether any is left. */
	private sortOutUnlisted(leaving: Array<Row<T>>): boolean {
		let hasLeavers = false;
		for (const row of this.shown) {
			if (row.listedIn === this.updates) continue;
			if (!row.child || row.phase === Phase.Gone) {
				row.phase = Phase.Gone;
				this.byKey.delete(row.key);
				continue;
			}
			if (row.phase === Phase.Listed) leaving.push(row);
			row.phase = Phase.Leaving;
			hasLeavers = true;
		}
		return hasLeavers;
	}

	/** Each leaving row keeps its place, and the listed rows fill the other places in their new order. */
	private mergeLeavers(): Array<Row<T>> {
		const { listed, exitFirst, updates } = this;
		const merged: Array<Row<T>> = [];
		let taken = 0;
		const takeThroughNextOldRow = (): void => {
			while (taken < listed.size()) {
				const row = listed[taken++];
				const isOld = row.phase !== Phase.Waiting;
				if (isOld || !exitFirst) merged.push(row);
				if (isOld) return;
			}
		};
		for (const row of this.shown) {
			if (row.listedIn === updates) takeThroughNextOldRow();
			else if (row.phase === Phase.Leaving) merged.push(row);
		}
		takeThroughNextOldRow();
		return merged;
	}
}
