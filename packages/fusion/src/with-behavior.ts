import { checkType, runBehavior } from "@rbxts/inlay-core";
import type { Behavior } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";
import { checkScope, endWith } from "./scope";
import type { Scope } from "./scope";

/** Runs a behaviour on an Instance until it is destroyed or Fusion cleans `scope` up. Returns the Instance. */
export function withBehavior<T extends Instance>(scope: Scope, instance: T, behavior: Behavior<T>): T {
	checkScope("withBehavior", scope);
	checkType(PACKAGE, "withBehavior", instance, "Instance");
	checkType(PACKAGE, "withBehavior", behavior, "function");
	endWith(scope, runBehavior(instance, behavior));
	return instance;
}
