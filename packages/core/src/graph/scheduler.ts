//!optimize 2
import { fail, reportFrom } from "../errors";
import { recover, runDelegated } from "./isolate";
import { markDownstream } from "./mark";
import { context, Status } from "./nodes";
import type { Derived, Effect, Listener, Producer, Watcher } from "./nodes";
import { endOwned } from "./owners";
import { hasStaleAncestor, refreshForListener, runEffect, sourcesChanged } from "./watchers";
import { createWorker } from "./workers";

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
/** Watchers wait while this is above zero. */
let holds = 0;

/** The life of the worker that runs watchers. It empties the queue each time it is resumed. */
function drain(): void {
	const current = context;
	const thread = coroutine.running();
	for (;;) {
		const position = head;
		if (position === roundEnd) {
			if (position === tail) {
				head = 0;
				tail = 0;
				roundEnd = 0;
				rounds = 0;
				coroutine.yield();
				continue;
			}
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

		const source = watcher.source;
		if (!source) {
			if (status === Status.Check && !sourcesChanged(watcher as Effect)) continue;
			if (watcher.owned) endOwned(watcher);
			if ((watcher.status as Status) !== Status.Disposed) runEffect(watcher as Effect);
			continue;
		}

		if (status === Status.Check && !refreshForListener(source as Derived, watcher)) continue;
		const listener = watcher as Listener;
		const value = source.value;
		const last = listener.last;
		if ((value !== last && (value === value || last === last)) || status === Status.Forced) {
			listener.last = value;
			listener.fn(value, last);
			// The listener yielded, and another worker took over the queue.
			if (current.thread !== thread) return;
		}
	}
}

let drainer = createWorker(drain);

/** Finishes a flush whose worker stopped early. */
function resumeFlush(resumed: boolean, problem: unknown): void {
	let stalls = 0;
	while (tail > 0) {
		const position = head;
		if (!resumed || !runDelegated()) {
			const failure = recover(drainer, resumed ? false : { problem });
			drainer = createWorker(drain);
			context.thread = drainer;
			if (failure) reportFrom(failure.thread, failure.problem);
		}
		[resumed, problem] = coroutine.resume(drainer);
		// No thread can start this deep in nested calls. The next write picks the queue up.
		stalls = resumed || head !== position ? 0 : stalls + 1;
		if (stalls > 1) return;
	}
}

function flush(): void {
	const current = context;
	holds = 1;
	current.thread = drainer;
	const [resumed, problem] = coroutine.resume(drainer);
	if (tail > 0) resumeFlush(resumed, problem);
	current.thread = false;
	holds = 0;
}

/** Makes watchers wait until `release`. */
export function hold(): void {
	holds += 1;
}

/** Undoes `hold`. The last release runs the watchers that were waiting. */
export function release(): void {
	holds -= 1;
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
	const current = context;
	const now = current.clock + 1;
	current.clock = now;
	source.value = value;
	source.changedAt = now;

	// By far the commonest case, a single watcher at rest, skips the general walk.
	const only = source.observer;
	if (only && only.status === Status.Clean && only.observer === undefined) {
		only.status = status;
		queue[tail] = only;
		tail += 1;
	} else {
		tail = markDownstream(source, status, queue, tail);
	}
	if (holds === 0 && tail > 0) flush();
}
