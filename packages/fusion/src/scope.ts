import { describeValue, fail, isReadable } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";

/** A scope of Fusion 0.3. With 0.2, an array that you give to `[Cleanup]` or `Fusion.cleanup`. */
export type Scope = Array<unknown>;

/** Throws unless the value can be a scope. */
export function checkScope(place: string, scope: unknown): void {
	if (typeIs(scope, "table") && !isReadable(scope)) return;
	const given = isReadable(scope) ? "a Readable" : describeValue(scope);
	fail(PACKAGE, `${place}: expected a scope first, got ${given}. With Fusion 0.2, pass an array of cleanup tasks.`);
}

/** Has Fusion call `dispose` when it cleans the scope up. */
export function endWith(scope: Scope, dispose: Dispose): void {
	(scope as Dispose[]).push(dispose);
}
