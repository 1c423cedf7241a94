import { describeValue, external, fail } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import React from "@rbxts/react";

import { PACKAGE } from "./package-name";

/** What React exports for renderers to listen to a binding. Its declarations leave it out. */
interface RendererExports {
	readonly __subscribeToBinding: (binding: React.Binding<unknown>, listener: () => void) => Dispose;
}

const subscribeToBinding = (React as unknown as RendererExports).__subscribeToBinding;
const BINDING_TYPE = rawget(React.createBinding(false)[0], "$$typeof");

/** Whether a value is a binding. Runs no metamethod. */
export function isBinding<T>(value: T | React.Binding<T>): value is React.Binding<T> {
	return typeIs(value, "table") && rawget(value, "$$typeof") === BINDING_TYPE;
}

/** Returns a Readable of a binding. It listens only while something observes it, so it needs no disposing. */
export function fromBinding<T>(binding: React.Binding<T>): Readable<T> {
	if (!isBinding(binding)) {
		fail(PACKAGE, `fromBinding: expected a binding, got ${describeValue(binding)}. Pass a binding of React's.`);
	}
	return external({
		read: () => binding.getValue(),
		connect: (changed) => subscribeToBinding(binding, changed),
		inPlace: true,
	});
}
