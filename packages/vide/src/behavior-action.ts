import { checkType, runBehavior } from "@rbxts/inlay-core";
import type { Behavior } from "@rbxts/inlay-core";
import Vide from "@rbxts/vide";

import { endWithScope } from "./lifetime";
import { PACKAGE } from "./package-name";

/**
 * Returns an action that runs a behaviour on its Instance, until that is destroyed or the scope that made it ends.
 * Its `callback` is what the `action` attribute of JSX takes.
 */
export function behaviorAction<T extends Instance = GuiObject>(behavior: Behavior<T>): Vide.Action<T> {
	checkType(PACKAGE, "behaviorAction", behavior, "function");
	return Vide.action((instance: T) => endWithScope(Vide.untrack(() => runBehavior(instance, behavior))));
}
