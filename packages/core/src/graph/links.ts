//!optimize 2
import { context, Status } from "./nodes";
import type { Derived, Effect, Observer, ObserverList, Producer, Reader } from "./nodes";

/** Up to this length, searching a list is cheaper than remembering who left it. */
const SHORT_LIST = 16;

/** Removes the observers that have left a long list. */
export function compact(list: ObserverList, leaving: Map<Observer, number>): void {
	const size = list.size();
	let kept = 0;
	for (const position of $range(1, size)) {
		const observer = list[position - 1];
		const links = leaving.get(observer) ?? 0;
		delete list[position - 1];
		if (links > 0) {
			leaving.set(observer, links - 1);
		} else {
			list[kept] = observer;
			kept += 1;
		}
	}
	list.leaving = undefined;
	list.leavingCount = undefined;
}

/** Returns whether this is the source's first observer. */
function addObserver(source: Producer, observer: Observer): boolean {
	const only = source.observer;
	if (only) {
		source.observer = false;
		source.observers = [only, observer];
		return false;
	}
	const list = source.observers;
	if (list) {
		list.push(observer);
		return false;
	}
	source.observer = observer;
	source.observers = false;
	return true;
}

/** Returns whether this was the source's last observer. */
function removeObserver(source: Producer, observer: Observer): boolean {
	const list = source.observers;
	if (!list) {
		source.observer = false;
		return true;
	}
	const size = list.size();
	let leaving = list.leaving;
	if (!leaving && size <= SHORT_LIST) {
		list.remove(list.indexOf(observer));
	} else {
		if (!leaving) list.leaving = leaving = new Map();
		leaving.set(observer, (leaving.get(observer) ?? 0) + 1);
		const count = (list.leavingCount ?? 0) + 1;
		list.leavingCount = count;
		if (count * 2 <= size) return false;
		compact(list, leaving);
	}
	if (list.size() > 0) return false;
	source.observers = false;
	return true;
}

/**
 * Links a newly observed node to everything upstream, or unlinks one that nothing observes any more, so that it can
 * be collected. A loop, because a chain may be longer than the call stack.
 */
function setObserved(first: Producer, observed: boolean): void {
	let waiting: Producer[] | undefined;
	let hooks: Array<() => void> | undefined;
	let node: Producer | undefined = first;
	while (node) {
		const sources = node.sources as Producer[];
		const status = node.status;
		let upstream: Producer | undefined;
		if (sources.size() === 0 && status === Status.Clean && node.onObserved) {
			hooks ??= [];
			hooks.push(node.onObserved);
		} else if (observed ? status === Status.Idle : status <= Status.Check) {
			node.status = observed ? Status.Check : Status.Idle;
		}
		for (const source of sources) {
			const turned = observed ? addObserver(source, node as Derived) : removeObserver(source, node as Derived);
			if (!turned || !source.sources) continue;
			if (upstream) {
				waiting ??= [];
				waiting.push(upstream);
			}
			upstream = source;
		}
		node = upstream ?? waiting?.pop();
	}
	// Last, because they run user code, which must find the links complete.
	if (hooks) for (const hook of hooks) hook();
}

/** Makes changes of `source` reach `observer`. */
export function link(source: Producer, observer: Observer): void {
	if (addObserver(source, observer) && source.sources) setObserved(source, true);
}

/** Undoes one `link`. */
export function unlink(source: Producer, observer: Observer): void {
	if (removeObserver(source, observer) && source.sources) setObserved(source, false);
}

/** A reader is linked to all of its sources or to none. */
function isLinked(reader: Reader): boolean {
	const observer = reader.observer;
	if (observer === undefined) return reader.status !== Status.Disposed;
	return observer !== false || (reader as Derived).observers !== false;
}

/** Whether the running code is the reader's own: an engine handler or a spawned thread can run in the middle of it. */
export function isReading(reader: Reader): boolean {
	return coroutine.running() === context.thread || (reader as Effect).spawning === true;
}

/** Records a read that the reader did not make at this point of its last run. */
export function trackNew(source: Producer, reader: Reader): void {
	const sources = reader.sources;
	const cursor = context.cursor;
	if ((cursor > 0 && sources[cursor - 1] === source) || !isReading(reader)) return;
	const displaced = sources[cursor] as Producer | undefined;
	// It stays linked until the run ends, so that outside state that is read later on is not reconnected.
	if (displaced) sources.push(displaced);
	sources[cursor] = source;
	context.cursor = cursor + 1;
	if (isLinked(reader)) link(source, reader);
}

/** Forgets all but the first `count` sources of a reader. */
export function trimSources(reader: Reader, count: number): void {
	const sources = reader.sources;
	while (sources.size() > count) {
		const source = sources.pop()!;
		if (isLinked(reader)) unlink(source, reader);
	}
}
