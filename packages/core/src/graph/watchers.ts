//!optimize 2
import { report } from "../errors";
import { trimSources } from "./links";
import { context, FAILED, Status } from "./nodes";
import type { Derived, Effect, Owner, Watcher } from "./nodes";
import { adopt, endLeftovers } from "./owners";
import { refresh } from "./refresh";

/** Brings an effect's sources up to date, in the order they were read, and stops at the first that has changed. */
export function sourcesChanged(effect: Effect): boolean {
	const checkedAt = effect.checkedAt;
	for (const source of effect.sources) {
		if (source.status !== Status.Clean) refresh(source as Derived);
		if (source.changedAt > checkedAt) return true;
	}
	return false;
}

/** Runs an effect's function on the current worker. */
export function runEffect(effect: Effect): void {
	const current = context;
	const startedAt = current.clock;
	current.effect = effect;
	current.reader = effect;
	current.cursor = 0;
	const cleanup = effect.fn();
	current.effect = false;
	current.reader = false;
	const count = current.cursor;
	if (effect.sources.size() > count) trimSources(effect, count);
	if (cleanup !== undefined && typeIs(cleanup, "function")) adopt(effect, cleanup);

	const status = effect.status;
	if (status === Status.Clean) effect.checkedAt = current.clock;
	else if (status === Status.Disposed) endLeftovers(effect);
	else effect.checkedAt = startedAt;
}

/** Whether an effect around a watcher has yet to run, and so may be about to end it. */
export function hasStaleAncestor(owner: Owner): boolean {
	for (let parent = owner.parent; parent; parent = parent.parent) {
		if (parent.status !== Status.Clean && parent.status !== Status.Disposed) return true;
	}
	return false;
}

/** Returns whether the listener has a value to look at. */
export function refreshForListener(source: Derived, listener: Watcher): boolean {
	if (source.status !== Status.Clean) refresh(source);
	if (listener.status === Status.Disposed) return false;
	if (source.value !== FAILED) return true;
	report(source.problem);
	return false;
}
