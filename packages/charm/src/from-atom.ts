import { atom, subscribe } from "@rbxts/charm";
import { checkType, external, untrack } from "@rbxts/inlay-core";
import type { Readable, Writable } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";
import { outsideCharm } from "./versions";

type Setter<T> = (update: (current: T) => T) => unknown;

function isMadeByCharm(getter: Callback): boolean {
	return debug.info(getter, "s")[0] === debug.info(atom, "s")[0];
}

/**
 * A row's selector throws when its record goes. In Charm that would stop the other effects, so it only counts as a
 * change there, and Inlay meets the error if the row is still there to read it.
 */
function withoutErrors(selector: () => unknown): () => unknown {
	return () => {
		const [succeeded, value] = pcall(selector);
		return succeeded ? value : {};
	};
}

/**
 * Returns a Writable of an atom, or a Readable of a signal's getter, a computed or any function that reads them. It
 * listens only while something observes it, so it needs no disposing.
 */
export function fromAtom<F extends () => unknown>(
	getter: F,
): F extends { (update: infer Update): unknown; (): infer T }
	? unknown extends Update
		? Readable<T>
		: Writable<T>
	: never;
/** Returns a Writable of a signal's getter and setter. */
export function fromAtom<T>(getter: () => T, setter: (update: (current: T) => T) => unknown): Writable<T>;
export function fromAtom<T>(getter: () => T, setter?: Setter<T>): Readable<T> {
	checkType(PACKAGE, "fromAtom", getter, "function");
	if (setter !== undefined) checkType(PACKAGE, "fromAtom, setter", setter, "function");
	// Charm passes on a `trigger` only to those who subscribe to its own getters.
	const watched = isMadeByCharm(getter) ? getter : withoutErrors(getter);

	const readable = external({
		read: () => outsideCharm(getter),
		connect: (changed) => outsideCharm(() => subscribe(watched, () => outsideCharm(changed))),
		inPlace: true,
	});

	const [, isAtom] = debug.info(getter, "a");
	const write = setter ?? (isAtom ? (getter as Setter<T>) : undefined);
	// As an updater, since Charm would call a value that is a function.
	if (write) rawset(readable, "set", (_readable: unknown, value: T): unknown => untrack(() => write(() => value)));
	return readable;
}
