import { fail } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import type Roact from "@rbxts/roact";

import { PACKAGE } from "./package-name";
import roact from "./roact-module";

/** The part of a binding that Roact's renderer talks to. Roact has no public way to listen to a binding. */
export interface BindingInternals<T> {
	getValue: () => T;
	subscribe: (listener: (value: T) => void) => Dispose;
}

/** Roact keeps the internals under a private symbol, which can be found on any binding. */
function findKey(): defined {
	const [sample] = roact.createBinding(false);
	for (const [key, member] of sample as unknown as Map<defined, unknown>) {
		if (typeIs(member, "table") && typeIs(rawget(member, "subscribe"), "function")) return key;
	}
	fail(PACKAGE, "the installed @rbxts/roact has bindings of an unknown kind. Install @rbxts/roact 1.3 to 3.");
}

const KEY = findKey();

/** Returns the internals of a binding, and nothing for any other value. Runs no metamethod. */
export function internalsOf<T>(binding: Roact.Binding<T>): BindingInternals<T> | undefined {
	return typeIs(binding, "table") ? (rawget(binding, KEY) as BindingInternals<T> | undefined) : undefined;
}
