//!optimize 2
import { checkType } from "./errors";
import { isolate } from "./graph/isolate";
import { dispose, disposerOf } from "./graph/lifetimes";
import { context, Status } from "./graph/nodes";
import type { Effect, Producer } from "./graph/nodes";
import { currentOwner, placeUnder } from "./graph/owners";
import { hold, release } from "./graph/scheduler";
import { runEffect } from "./graph/watchers";
import type { Dispose } from "./types";

/**
 * Runs `fn` now, and again whenever something that it read changes. What `fn` makes, and a function that it returns,
 * end before the next run and with the effect. `fn` must not yield.
 *
 * An error in the first run ends the effect and is thrown to the caller. A later one goes to the output.
 */
export function effect(fn: () => Dispose | void): Dispose {
	if (!typeIs(fn, "function")) checkType("core", "effect", fn, "function");
	const node: Effect = { status: Status.Clean, fn, sources: new Array<Producer>(1), checkedAt: 0 };
	const owner = currentOwner();
	if (owner) placeUnder(owner, node);
	const depth = context.depth;
	if (depth > 0) node.depth = depth;

	hold();
	const failure = isolate(runEffect, node, "effect");
	if (failure) {
		dispose(node);
		release();
		error(failure.problem, 0);
	}
	if (depth > 0) node.depth = undefined;
	const disposer = disposerOf(node, owner);
	release();
	return disposer;
}
