import { checkType } from "../errors";
import { stopWatchingRespawns, watchRespawns } from "./respawns";
import { connectDetached } from "./workers";
import { own } from "../ownership/scope";
import type { Dispose } from "../types";

/**
 * Calls `fn` once when `instance` is destroyed, unless the returned function or the end of the current owner comes
 * first. Under deferred signals the instance has lost its parent and children by then. It outlasts the calling script.
 *
 * A GUI that a respawn only unparents counts as destroyed two seconds later. One destroyed before the call is missed.
 */
export function whenDestroyed(instance: Instance, fn: () => void): Dispose {
	checkType("core", "whenDestroyed", instance, "Instance");
	checkType("core", "whenDestroyed", fn, "function");
	// Destroy disconnects, but a call that is already queued still arrives.
	let waiting = true;
	const onDestroying = (): void => {
		if (!waiting) return;
		stop();
		fn();
	};
	// The caller's script is often inside the Instance.
	const connection = connectDetached(instance.Destroying, onDestroying);
	const watch = watchRespawns(instance, onDestroying);
	const stop = own(() => {
		waiting = false;
		stopWatchingRespawns(watch);
		connection.Disconnect();
	});
	return stop;
}
