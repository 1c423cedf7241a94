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

/** Gives an observed source one more observer. */
function addToList(source: Producer, present: Observer | ObserverList, observer: Observer): void {
	if (present.status === Status.List) (present as ObserverList).push(observer);
	else source.observers = { status: Status.List, [1]: present, [2]: observer } as unknown as ObserverList;
}

/** Returns whether this is the source's first observer. */
function addObserver(source: Producer, observer: Observer): boolean {
	const present = source.observers;
	if (present) addToList(source, present, observer);
	else source.observers = observer;
	return !present;
}

/** Returns whether the list is empty now. */
function removeFromList(list: ObserverList, observer: Observer): boolean {
	const size = list.size();
	let leaving = list.leaving;
	if (!leaving && size <= SHORT_LIST) {
		list.remove(list.indexOf(observer));
		return size === 1;
	}
	if (!leaving) list.leaving = leaving = new Map();
	leaving.set(observer, (leaving.get(observer) ?? 0) + 1);
	const count = (list.leavingCount ?? 0) + 1;
	list.leavingCount = count;
	if (count * 2 > size) compact(list, leaving);
	return count === size;
}

/** Returns whether this was the source's last observer. */
function removeObserver(source: Producer, observer: Observer): boolean {
	const present = source.observers;
	if (present !== observer && !removeFromList(present as ObserverList, observer)) return false;
	source.observers = false;
	return true;
}

/**
 * Links a newly observed node to everything upstream, or unlinks one that nothing observes any more, so that it can
 * be collected. A loop, because a chain may be longer than the call stack.
 */
function setObserved(node: Producer, observed: boolean): void {
	let waiting: Producer[] | undefined;
	let hooked: Producer[] | undefined;
	for (;;) {
		const { sources, status } = node as Derived;
		let upstream: Producer | undefined;
		if (sources[0] === undefined && node.onObserved) {
			(hooked ??= []).push(node);
		} else if (observed) {
			if (status === Status.Idle) node.status = Status.Check;
		} else if (status === Status.Clean || status === Status.Check) {
			node.status = Status.Idle;
		}
		for (const source of sources) {
			if (observed ? !addObserver(source, node as Derived) : !removeObserver(source, node as Derived)) continue;
			if (source.status === Status.Plain) continue;
			if (upstream) (waiting ??= []).push(upstream);
			upstream = source;
		}
		if (!upstream && waiting) upstream = waiting.pop();
		if (!upstream) break;
		node = upstream;
	}
	// Last, because they run user code, which must find the links complete.
	if (hooked) for (const each of hooked) each.onObserved!(each);
}

/** Makes changes of `source` reach `observer`. */
export function link(source: Producer, observer: Observer): void {
	const present = source.observers;
	if (present) return addToList(source, present, observer);
	source.observers = observer;
	const status = source.status;
	// A plain value's status moves from its class to itself, where it is faster to read.
	if (status === Status.Plain) source.status = status;
	// A computed that has yet to run has nothing upstream.
	else if (status !== Status.Dirty || (source as Derived).sources[0] !== undefined) setObserved(source, true);
}

/** Undoes one `link`. */
export function unlink(source: Producer, observer: Observer): void {
	const present = source.observers;
	if (present !== observer && !removeFromList(present as ObserverList, observer)) return;
	source.observers = false;
	if (source.status !== Status.Plain) setObserved(source, false);
}

/** Whether the running code is the reader's own: an engine handler or a spawned thread can run in the middle of it. */
export function isReading(reader: Reader): boolean {
	return coroutine.running() === context.thread || (reader as Effect).spawning === true;
}

/** Records a read that the reader did not make at this `position` of its last run, counting from 1. */
export function trackNew(source: Producer, reader: Reader, position: number): void {
	const sources = reader.sources;
	if (position !== 1 && sources[position - 2] === source) return;
	if (coroutine.running() !== context.thread && !(reader as Effect).spawning) return;
	const displaced = sources[position - 1] as Producer | undefined;
	sources[position - 1] = source;
	context.cursor = position;
	// A reader is linked to all of its sources or to none.
	const status = reader.status;
	if (status !== Status.Resting && (status === Status.Disposed || reader.observers === false)) return;
	if (displaced) {
		// A computed stays linked until the run ends, so that outside state that is read later on is not reconnected.
		if (displaced.status !== Status.Plain) sources.push(displaced);
		else if (displaced.observers === reader) displaced.observers = false;
		else unlink(displaced, reader);
	}
	link(source, reader);
}

/** Forgets all but the first `count` sources of a reader. */
export function trimSources(reader: Reader, count: number): void {
	const sources = reader.sources;
	while (sources.size() > count) {
		const source = sources.pop()!;
		if (reader.observers !== false && reader.status !== Status.Disposed) unlink(source, reader);
	}
}
