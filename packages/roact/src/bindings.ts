import {
	describeValue,
	external,
	fail,
	onCleanup,
	root,
	runInOrder,
	subscribeLeniently,
	toReadable,
} from "@rbxts/inlay-core";
import type { Readable, Source } from "@rbxts/inlay-core";
import type Roact from "@rbxts/roact";

import { internalsOf } from "./binding-internals";
import { PACKAGE } from "./package-name";
import roact from "./roact-module";

/** Bindings change after every component has rendered, and so not in a row that the same update removes. */
function follow<T>(readable: Readable<T>, listener: (value: T) => void): void {
	let isMounted = true;
	onCleanup(() => (isMounted = false));
	subscribeLeniently(readable, (value) => runInOrder(math.huge, () => isMounted && listener(value)));
}

/**
 * Returns a binding that follows a Source, with no re-render. It listens only while a mounted element uses it, so it
 * needs no disposing and can be made in `render`.
 */
export function toBinding<T>(source: Source<T>): Roact.Binding<T> {
	const readable = toReadable(source);
	const [binding] = roact.createBinding(undefined as T);
	const internals = internalsOf(binding)!;
	internals.getValue = (): T => readable.peek();
	// The element decides when this ends, even if it is mounted in the middle of an effect.
	internals.subscribe = (listener) => root(() => follow(readable, listener));
	return binding;
}

/** Returns a Readable of a binding. It listens only while something observes it, so it needs no disposing. */
export function fromBinding<T>(binding: Roact.Binding<T>): Readable<T> {
	const internals = internalsOf(binding);
	if (!internals) {
		fail(PACKAGE, `fromBinding: expected a binding, got ${describeValue(binding)}. Pass a binding of Roact's.`);
	}
	return external({ read: internals.getValue, connect: internals.subscribe, inPlace: true });
}
