import { callSafely, root, state, toReadable } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { useLayoutEffect, useMemo, useRef, useState } from "@rbxts/react";

import { useRerender } from "./use-rerender";
import { useSubscription } from "./use-subscription";

/** A value as of one change. Its identity also tells apart the states of a table that changes in place. */
interface Snapshot<T> {
	readonly value: T;
}

/** The `rerender` of each component whose value has changed since its last commit. */
const behind = new Set<() => void>();

/** React finishes what a layout effect asks for before the frame is drawn, so no frame mixes old and new values. */
function hurryThoseBehind(): void {
	if (behind.isEmpty()) return;
	const waiting = table.clone(behind);
	behind.clear();
	for (const rerender of waiting) rerender();
}

let hookCount = 0;

/** A component first renders before all that it holds, so its number is lower than theirs. */
function nextSerial(): number {
	return ++hookCount;
}

/** The components that the current update has changed. */
let due: Array<{ readonly serial: number; readonly rerender: () => void }> = [];
/** Its listener joins the back of the queue, behind those of all the components. */
const lastWord = state(0);
root(() =>
	lastWord.subscribe(() => {
		// A legacy root renders at once, and a child that went first would see the new value with its old props.
		const outermostFirst = due.sort((a, b) => a.serial < b.serial);
		due = [];
		for (const { rerender } of outermostFirst) if (behind.has(rerender)) callSafely(rerender);
	}),
);

/** Returns the value of a Source, and renders the component again when it changes. */
export function useValue<T>(source: Source<T>): T {
	const snapshots = useMemo(() => toReadable(source).map((value): Snapshot<T> => ({ value })), [source]);
	const snapshot = snapshots.peek();
	const committed = useRef(snapshot);
	const isCatchingUp = useRef(false);
	const [rerender] = useRerender();
	const [serial] = useState(nextSerial);

	function onChange(latest: Snapshot<T>): void {
		if (latest === committed.current) return;
		behind.add(rerender);
		if (due.push({ serial, rerender }) === 1) lastWord.increment();
	}

	useSubscription(snapshots, onChange, true);

	useLayoutEffect(() => {
		committed.current = snapshot;
		// A source that is made in each render may give a new table at every read, and would never be caught up with.
		// The last render's subscription has heard any real change.
		const isFresh = isCatchingUp.current && typeIs(snapshot.value, "table");
		isCatchingUp.current = !isFresh && snapshots.peek() !== snapshot;
		if (isCatchingUp.current) behind.add(rerender);
		hurryThoseBehind();
		// All of a commit's cleanups come before its effects, so those that have caught up are not hurried.
		return () => {
			behind.delete(rerender);
		};
	}, [snapshot]);

	return snapshot.value;
}
