//!optimize 2
import { fail, report, reportFrom } from "../errors";
import { isolate } from "./isolate";
import { compact, trimSources } from "./links";
import { context, FAILED, Status } from "./nodes";
import type { Derived, Effect, Listener, Owner, Producer, Watcher } from "./nodes";
import { adopt, endOwned, ownerOf } from "./owners";
import { refresh, sourcesChanged } from "./refresh";

const enum Limit {
	/** A round is the watchers that the round before it set off. */
	Rounds = 1000,
}

/** Watchers waiting to run, from `head` up to `tail`. */
const queue: Array<Watcher | false> = [];
let head = 0;
let tail = 0;
let roundEnd = 0;
let rounds = 0;
/** The effect that the flush is running, in case it stops halfway. */
let runningEffect: Effect | false = false;

/** Computeds that are marked while their observers are not yet. */
const frontier: Array<Derived | false> = [];

/** Raises the observers of `source` to `status` and everything further down to `Check`, and queues the watchers. */
function markDownstream(source: Producer, status: Status): void {
	let visited = 0;
	let found = 0;
	for (;;) {
		const only = source.observer;
		if (only) {
			const previous = only.status;
			if (previous < status) {
				only.status = status;
				if (previous === Status.Clean) {
					if (only.observer !== undefined) {
						source = only;
						status = Status.Check;
						continue;
					}
					queue[tail] = only;
					tail += 1;
				}
			}
		} else {
			const list = source.observers;
			if (list) {
				const leaving = list.leaving;
				if (leaving) compact(list, leaving);
				for (const position of $range(1, list.size())) {
					const observer = list[position - 1];
					const previous = observer.status;
					if (previous >= status) continue;
					observer.status = status;
					if (previous !== Status.Clean) continue;
					if (observer.observer === undefined) {
						queue[tail] = observer;
						tail += 1;
					} else {
						frontier[found] = observer;
						found += 1;
					}
				}
			}
		}
		if (visited === found) return;
		source = frontier[visited] as Derived;
		frontier[visited] = false;
		visited += 1;
		status = Status.Check;
	}
}

/** Runs an effect's function on the current worker, which is `thread`. */
export function runEffect(effect: Effect, thread: thread): void {
	effect.checkedAt = context.clock;
	ownerOf.set(thread, effect);
	context.reader = effect;
	context.cursor = 0;
	const cleanup = effect.fn();
	context.reader = false;
	ownerOf.set(thread, false);
	const count = context.cursor;
	if (effect.sources.size() > count) trimSources(effect, count);
	if (cleanup !== undefined && typeIs(cleanup, "function")) adopt(effect, cleanup);
	const status = effect.status;
	if (status === Status.Clean) effect.checkedAt = context.clock;
	else if (status === Status.Disposed) endRun(effect);
}

/** Ends what an effect read and made after it was disposed in the middle of a run. */
export function endRun(effect: Effect): void {
	trimSources(effect, 0);
	endOwned(effect);
}

function hasStaleAncestor(owner: Owner): boolean {
	for (let parent = owner.parent; parent; parent = parent.parent) {
		if (parent.status !== Status.Clean && parent.status !== Status.Disposed) return true;
	}
	return false;
}

/** The job of a flush. It goes on where it stopped if it has to be started again. */
function drain(): void {
	const thread = context.thread as thread;
	while (head < tail) {
		const position = head;
		if (position === roundEnd) {
			roundEnd = tail;
			rounds += 1;
		}
		const watcher = queue[position] as Watcher;
		queue[position] = false;
		head = position + 1;

		const status = watcher.status;
		if (status === Status.Disposed) continue;
		if (watcher.parent && hasStaleAncestor(watcher)) {
			queue[tail] = watcher;
			tail += 1;
			continue;
		}
		watcher.status = Status.Clean;

		if (watcher.source === undefined) {
			const effect = watcher as Effect;
			if (status === Status.Check && !sourcesChanged(effect)) continue;
			if (effect.owned) endOwned(effect);
			if (effect.status === Status.Disposed) continue;
			runningEffect = effect;
			runEffect(effect, thread);
			runningEffect = false;
		} else {
			const listener = watcher as Listener;
			const source = listener.source;
			if (status === Status.Check && source.status !== Status.Clean) {
				refresh(source as Derived);
				if (listener.status === Status.Disposed) continue;
			}
			const value = source.value;
			const last = listener.last;
			if (status === Status.Check && value === FAILED) {
				report(source.problem);
			} else if ((value !== last && (value === value || last === last)) || status === Status.Forced) {
				listener.last = value;
				listener.fn(value, last);
				// The listener yielded, and the flush went on without this thread.
				if (context.thread !== thread) return;
			}
		}
	}
}

function flush(): void {
	context.holds = 1;
	do {
		const failure = isolate(drain, undefined);
		if (failure) {
			const effect = runningEffect;
			runningEffect = false;
			if (effect && effect.status === Status.Disposed) endRun(effect);
			reportFrom(failure.thread, failure.problem);
		}
	} while (head < tail);
	head = 0;
	tail = 0;
	roundEnd = 0;
	rounds = 0;
	context.holds = 0;
}

/** Undoes `context.holds += 1`. The last release runs the watchers that were waiting. */
export function release(): void {
	const holds = context.holds - 1;
	context.holds = holds;
	if (holds === 0 && tail > 0) flush();
}

/** Gives `source` a new value and updates what depends on it. `status` is `Dirty`, or `Forced` for the same value. */
export function write(source: Producer, value: unknown, status: Status): void {
	// Refusing the write stops the cycle at its cause, and lets the rest of the queue finish.
	if (rounds > Limit.Rounds) {
		fail(
			"core",
			`set: effects have set each other off ${Limit.Rounds} times in a row. Break the cycle with peek().`,
		);
	}
	const now = context.clock + 1;
	context.clock = now;
	context.validFrom = now;
	source.value = value;
	source.changedAt = now;
	markDownstream(source, status);
	if (context.holds === 0 && tail > 0) flush();
}
