import { checkType, effect, untrack, type Dispose } from "@rbxts/inlay-core";
import { inputLayout } from "./input-layout";
import { checkLayout, type Layout } from "./layout";
import { PACKAGE } from "./package-name";

/**
 * Runs `fn`, untracked, each time that `layout` begins, and now if it is current. What `fn` makes, and a function that
 * it returns, end when the layout does. `fn` must not yield.
 *
 * @example
 * whileLayout("Touch", () => onCleanup(makeJumpButton()));
 */
export function whileLayout(layout: Layout, fn: () => Dispose | void): Dispose {
	checkLayout("whileLayout", layout);
	checkType(PACKAGE, "whileLayout", fn, "function");
	return effect(() => (inputLayout.get() === layout ? untrack(fn) : undefined));
}
