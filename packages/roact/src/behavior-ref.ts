import { checkType, onCleanup, runBehavior } from "@rbxts/inlay-core";
import type { Behavior, Dispose } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";

/**
 * Returns a ref that runs a behaviour on its Instance until the element unmounts. Make it once, outside `render`:
 * Roact restarts a ref that has changed. Several elements may share it.
 */
export function behaviorRef<T extends Instance = GuiObject>(behavior: Behavior<T>): (instance: T | undefined) => void {
	checkType(PACKAGE, "behaviorRef", behavior, "function");
	const running = new Map<T, Dispose>();
	let users = 0;

	function start(instance: T): void {
		running.get(instance)?.();
		const stop = runBehavior(instance, () => {
			onCleanup(() => running.delete(instance));
			return behavior(instance);
		});
		running.set(instance, stop);
	}

	return (instance) => {
		users += instance ? 1 : -1;
		if (instance) return start(instance);
		// Roact does not say which element let go. Until the last has, each behaviour ends with its Instance.
		if (users > 0) return;
		for (const [, stop] of table.clone(running)) stop();
		running.clear();
	};
}
