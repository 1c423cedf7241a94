import { isWritable, root, toReadable } from "@rbxts/inlay-core";
import type { Source, State, Writable } from "@rbxts/inlay-core";
import Vide from "@rbxts/vide";

import accessor from "./accessor";
import { endWithScope } from "./lifetime";

/** To Vide, setting a table again means that it has changed in place. */
function write<T>(writable: Writable<T>, value: T): void {
	const isSameTable = typeIs(value, "table") && value === writable.peek();
	if (isSameTable && toReadable(writable) === writable && "notify" in writable) (writable as State<T>).notify();
	else writable.set(value);
}

/** Returns a source that reads and writes a Writable. It updates Vide until the running scope ends. */
export function toSource<T>(source: Writable<T>): Vide.Source<T>;
/** Returns a source that reads a Source. It updates Vide until the running scope ends. */
export function toSource<T>(source: Source<T>): () => T;
export function toSource<T>(source: Source<T>): Vide.Source<T> {
	const readable = toReadable(source);
	// Vide holds no copy of the value, only this to depend on. So it is never stale, and there is no echo to loop on.
	const version = Vide.source(0);
	let changes = 0;
	endWithScope(root(() => Vide.untrack(() => readable.subscribe(() => version(++changes)))));

	const peek = (): T => readable.peek();
	const get = (): T => {
		version();
		return Vide.untrack(peek);
	};
	if (!isWritable(source)) return get;

	return accessor(get, (value) => Vide.untrack(() => write(source, value)));
}
