import type Fusion from "@rbxts/fusion";
import { describeValue, external, fail, untrack } from "@rbxts/inlay-core";
import type { Dispose, Readable, Writable } from "@rbxts/inlay-core";

import { fusionApi } from "./fusion-api";
import { PACKAGE } from "./package-name";

function checkStateObject(value: unknown): void {
	// Fusion 0.3 keeps these fields in the metatable, and other objects may throw when asked for them.
	const [, matches] = pcall(() => {
		const fields = value as { type?: string; kind?: string };
		return fields.type === "State" && fields.kind !== "Observer";
	});
	if (matches === true) return;
	fail(PACKAGE, `fromState: expected a state object, got ${describeValue(value)}. Pass a Value or a Computed.`);
}

/** Returns a Writable of a Value. It listens only while something observes it, so it needs no disposing. */
export function fromState<T>(object: Fusion.Value<T>): Writable<T>;
/** Returns a Readable of a state object. It listens only while something observes it, so it needs no disposing. */
export function fromState<T>(object: Fusion.StateObject<T>): Readable<T>;
export function fromState<T>(object: Fusion.StateObject<T>): Readable<T> {
	checkStateObject(object);
	/** Replaces the Observer if it is in the middle of a call. Fusion 0.3 refuses a write that would reach it then. */
	let replaceBusyObserver: (() => void) | undefined;

	function connect(changed: () => void): Dispose {
		let busy = false;
		const listener = (): void => {
			busy = true;
			changed();
			busy = false;
		};
		let disconnect = fusionApi.onChange(object, listener);
		replaceBusyObserver = (): void => {
			if (!busy) return;
			busy = false;
			disconnect();
			disconnect = fusionApi.onChange(object, listener);
		};
		return () => {
			replaceBusyObserver = undefined;
			disconnect();
		};
	}

	const readable = external({ read: () => fusionApi.peek(object), connect, inPlace: true });
	if (object.kind === "Value") {
		rawset(readable, "set", (_readable: unknown, value: T): void => {
			replaceBusyObserver?.();
			untrack(() => (object as Fusion.Value<T>).set(value));
		});
	}
	return readable;
}
