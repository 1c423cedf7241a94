import { callSafely, onCleanup, root, state, type Dispose, type State } from "@rbxts/inlay-core";
import type { Apply } from "./options";
import { warnOfOtherWriters } from "./other-writers";
import { propertyOf, restoreIfCloned, saveOriginal, type Property, type Switchable } from "./property";

/** Shows and hides one Instance, through its property or through an `apply`. */
export interface Display {
	readonly instance: Switchable;
	readonly apply?: Apply;
	/** Without an `apply`: the property to write, if the class has one, and what puts it back. */
	property?: Property;
	restore?: () => void;
	watcher?: RBXScriptConnection;
	/** With an `apply`: what it reads, and what ends it. */
	state?: State<boolean>;
	stop?: Dispose;
}

function startApply(display: Display, apply: Apply, initially: boolean): void {
	const isShown = state(initially);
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

/** Starts managing an Instance. An `apply` starts from `isShown`, and a property is left for `show` to write. */
export function openDisplay(instance: Instance, apply: Apply | undefined, isShown: () => boolean): Display {
	const display: Display = { instance: instance as Switchable, apply };
	if (apply) {
		restoreIfCloned(instance);
		startApply(display, apply, isShown());
	} else {
		display.property = propertyOf(instance);
		if (!display.property) return display;
		display.restore = saveOriginal(instance, display.property);
		display.watcher = warnOfOtherWriters(display.instance, display.property, isShown);
	}
	return display;
}

/** Shows or hides, with one write if that is a change and none otherwise. */
export function show(display: Display, isShown: boolean): void {
	const { instance, property } = display;
	if (!property) display.state?.set(isShown);
	else if (instance[property] !== isShown) instance[property] = isShown;
}

/** Restores the Instance. */
export function closeDisplay(display: Display): void {
	const { restore, stop } = display;
	display.property = undefined;
	display.state = undefined;
	display.watcher?.Disconnect();
	restore?.();
	stop?.();
}
