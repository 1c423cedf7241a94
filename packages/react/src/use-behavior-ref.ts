import { checkType, runBehavior } from "@rbxts/inlay-core";
import type { Behavior, Dispose } from "@rbxts/inlay-core";
import { useMemo } from "@rbxts/react";
import type { DependencyList } from "@rbxts/react";

import { PACKAGE } from "./package-name";

/** With `& object`, because the compiler infers nothing from an inline generic call that returns a plain function type. */
type BehaviorRef<T> = ((instance: T | undefined) => void) & object;

/**
 * Returns a ref for one element, which runs a behaviour on its Instance until the element unmounts. The behaviour
 * restarts when `dependencies` change, and on no other render.
 */
export function useBehaviorRef<T extends Instance = GuiObject>(
	behavior: Behavior<T>,
	dependencies: DependencyList = [],
): BehaviorRef<T> {
	checkType(PACKAGE, "useBehaviorRef", behavior, "function");
	checkType(PACKAGE, "useBehaviorRef, dependencies", dependencies, "table");
	return useMemo(() => {
		let stop: Dispose | undefined;
		return (instance: T | undefined): void => {
			stop?.();
			stop = instance && runBehavior(instance, behavior);
		};
	}, dependencies);
}
