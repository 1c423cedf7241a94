import { checkType } from "./errors";
import { own } from "./scope";
import type { Dispose } from "./types";

/**
 * Calls `fn` once when `instance` is destroyed, unless the returned function or the end of the current owner comes
 * first. Under deferred signals the instance has lost its parent and children by then.
 */
export function whenDestroyed(instance: Instance, fn: () => void): Dispose {
	checkType("core", "whenDestroyed", instance, "Instance");
	checkType("core", "whenDestroyed", fn, "function");
	// Destroy disconnects, but a call that is already queued still arrives.
	let waiting = true;
	const connection = instance.Destroying.Connect(() => {
		if (!waiting) return;
		stop();
		fn();
	});
	const stop = own(() => {
		waiting = false;
		connection.Disconnect();
	});
	return stop;
}
