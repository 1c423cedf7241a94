//!optimize 2
import {
	checkType,
	computed,
	describeValue,
	fail,
	onCleanup,
	prefersReducedMotion,
	root,
	state,
	toReadable,
} from "@rbxts/inlay-core";
import type { Readable, Source } from "@rbxts/inlay-core";
import { mapKeyed } from "@rbxts/inlay-reactive-state";
import type { KeyedList } from "@rbxts/inlay-reactive-state";
import { Child } from "./child";
import { LIST_OPTIONS, settingsOf } from "./options";
import type { Settings } from "./options";
import { PACKAGE } from "./package-name";
import { Rows } from "./rows";
import type { Row } from "./rows";
import { passSelectionOn } from "./selection";
import type { MapPresenceOptions, Present } from "./types";

/** The seconds between neighbours, when `count` rows enter or leave together. */
function gapFor(count: number, { stagger, maxStagger }: Settings): number {
	return stagger === 0 || count < 2 || prefersReducedMotion() ? 0 : math.min(stagger, maxStagger / (count - 1));
}

/**
 * Returns a function that has a child's input blocked or let in again, once the list is up to date. Doing it in the
 * middle of the update would run the game's handlers there, where they cannot read the list.
 */
function inputUpdater(listChildren: () => ReadonlyArray<Child>): (child: Child) => void {
	const requests = state(0);
	let waiting: Child[] = [];
	const updateAll = (): void => {
		const children = waiting;
		waiting = [];
		passSelectionOn(listChildren);
		for (const child of children) child.updateInput();
	};
	root(() => requests.subscribe(updateAll));
	return (child) => {
		if (waiting.push(child) === 1) requests.increment();
	};
}

/** `mapPresence`, once its arguments have been checked. */
export function followRows<T extends defined, U>(
	list: Readable<ReadonlyArray<T>>,
	keyOf: (item: T, index: number) => defined,
	render: (item: Readable<T>, index: Readable<number>, present: Present) => U,
	settings: Settings,
): KeyedList<NonNullable<U>> {
	const releases = state(0);
	const updateInput = inputUpdater(() => rows.shown.mapFiltered((row) => row.child));
	const rows: Rows<T> = new Rows(keyOf, settings.exitFirst, (entering, leaving, returning) => {
		const [entranceGap, exitGap] = [gapFor(entering.size(), settings), gapFor(leaving.size(), settings)];
		if (entranceGap > 0) entering.forEach((row, order) => (row.delay = order * entranceGap));
		leaving.forEach((row, order) => {
			updateInput(row.child!);
			row.child!.leave(order * exitGap, settings.maxWait, () => {
				rows.release(row);
				releases.increment();
			});
		});
		for (const { child } of returning) {
			if (!child) continue;
			updateInput(child);
			child.enter(0);
		}
	});

	const shown = computed(() => {
		releases.get();
		const items = list.get();
		if (!typeIs(items, "table") || (items.isEmpty() && next(items)[0] !== undefined)) {
			fail(PACKAGE, `mapPresence: the list is ${describeValue(items)}. Pass an array, or a source of one.`);
		}
		rows.update(items);
		return rows.shown;
	});

	let skipsEntrance = settings.skipFirstEntrance;
	const renderRow = (rowReadable: Readable<Row<T>>, index: Readable<number>): U => {
		const row = rowReadable.peek();
		const child = new Child<U>(skipsEntrance);
		onCleanup(() => {
			row.child = undefined;
			child.finish();
		});
		child.render(() => render(row.item, index, child));
		row.child = child;
		child.enter(row.delay);
		return child.result as U;
	};
	const results = mapKeyed(shown, (row) => row, renderRow);
	skipsEntrance = false;
	return results;
}

/**
 * `mapKeyed` for rows that animate in and out. A row whose key leaves keeps its last item and its place until the
 * springs and tweens made in it have come to rest, and turns back if its key returns. `index` counts leaving rows too.
 *
 * @example
 * mapPresence(names, tostring, (name, index, present) =>
 * 	create("TextLabel", { Text: name, LayoutOrder: index, TextTransparency: spring(() => (present.get() ? 0 : 1)) }),
 * );
 */
export function mapPresence<T extends defined, U>(
	list: Source<ReadonlyArray<T>>,
	keyOf: (item: T, index: number) => defined,
	render: (item: Readable<T>, index: Readable<number>, present: Present) => U,
	options?: MapPresenceOptions,
): KeyedList<NonNullable<U>> {
	checkType(PACKAGE, "mapPresence, keyOf", keyOf, "function");
	checkType(PACKAGE, "mapPresence, render", render, "function");
	return followRows(toReadable(list), keyOf, render, settingsOf("mapPresence", LIST_OPTIONS, options));
}
