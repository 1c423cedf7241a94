import { computed, state } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { useLayoutEffect, useState } from "@rbxts/react";
import type { Binding } from "@rbxts/react";

import { fromBinding, isBinding } from "./bindings";

/**
 * Returns a Readable of a prop, a piece of React state or a binding. It is the same Readable on every render, and
 * takes a new value when a render is committed.
 */
export function useReadable<T>(prop: T | Binding<T>): Readable<T> {
	const [{ latest, readable }] = useState(() => {
		const latest = state(prop);
		const inner = latest.map((given): Readable<T> => (isBinding(given) ? fromBinding(given) : state(given)));
		return { latest, readable: computed(() => inner.get().get()) };
	});
	useLayoutEffect(() => latest.set(prop), [prop]);
	return readable;
}
