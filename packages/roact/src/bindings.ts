import { describeValue, external, fail, root, toReadable } from "@rbxts/inlay-core";
import type { Readable, Source } from "@rbxts/inlay-core";
import Roact from "@rbxts/roact";

import { internalsOf } from "./binding-internals";

/**
 * Returns a binding that follows a Source, with no re-render. It listens only while a mounted element uses it, so it
 * needs no disposing and can be made in `render`.
 */
export function toBinding<T>(source: Source<T>): Roact.Binding<T> {
	const readable = toReadable(source);
	const [binding] = Roact.createBinding(undefined as T);
	const internals = internalsOf(binding)!;
	internals.getValue = (): T => readable.peek();
	// The element decides when this ends, even if it is mounted in the middle of an effect.
	internals.subscribe = (listener) => root(() => readable.subscribe(listener));
	return binding;
}

/** Returns a Readable of a binding. It listens only while something observes it, so it needs no disposing. */
export function fromBinding<T>(binding: Roact.Binding<T>): Readable<T> {
	const internals = internalsOf(binding);
	if (!internals) {
		fail("roact", `fromBinding: expected a binding, got ${describeValue(binding)}. Pass a binding of Roact's.`);
	}
	return external({ read: internals.getValue, connect: internals.subscribe, inPlace: true });
}
