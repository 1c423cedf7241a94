//!optimize 2
import { callSafely, onCleanup, root, state, type Dispose, type State } from "@rbxts/inlay-core";
import type { Apply } from "./options";
import { propertyOf, restoreIfCloned, restoreOriginal, saveOriginal, type Property, type Switchable } from "./property";

/** Shows and hides one Instance, through its property or through an `apply`. */
export interface Display {
	readonly instance: Switchable;
	readonly apply?: Apply;
	isShown: boolean;
	/** Without an `apply`: the property to write, if the class has one, and the value that it had. */
	property?: Property;
	original?: boolean;
	/** With an `apply`: what it reads, and what ends it. */
	state?: State<boolean>;
	stop?: Dispose;
}

function startApply(display: Display, apply: Apply): void {
	const isShown = state(display.isShown);
	display.state = isShown;
	callSafely(() => {
		const stop = root(() => {
			const cleanup = apply(display.instance, () => isShown.get());
			if (typeIs(cleanup, "function")) onCleanup(cleanup);
		});
		// The element may have left while `apply` yielded.
		if (display.state) display.stop = stop;
		else stop();
	});
}

/** Takes charge of an Instance. An `apply` starts from `isShown`, and a property is left for `show` to write. */
export function openDisplay(instance: Instance, apply: Apply | undefined, isShown: boolean): Display {
	if (apply) {
		restoreIfCloned(instance);
		const display: Display = { instance: instance as Switchable, apply, isShown };
		startApply(display, apply);
		return display;
	}
	const property = propertyOf(instance);
	if (!property) return { instance: instance as Switchable, isShown };
	const original = saveOriginal(instance, property);
	return { instance: instance as Switchable, isShown: (instance as Switchable)[property], property, original };
}

/** Shows or hides, with one write if that is a change and none otherwise. */
export function show(display: Display, isShown: boolean): void {
	if (display.isShown === isShown) return;
	display.isShown = isShown;
	const property = display.property;
	if (property) display.instance[property] = isShown;
	else display.state?.set(isShown);
}

/** Gives the Instance back as it was. */
export function closeDisplay(display: Display): void {
	const { instance, property, original, stop } = display;
	display.property = undefined;
	display.state = undefined;
	if (property) restoreOriginal(instance, property, original === true);
	stop?.();
}
