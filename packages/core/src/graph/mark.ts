//!optimize 2
import { compact } from "./links";
import { Status } from "./nodes";
import type { Derived, Producer, Watcher } from "./nodes";

/** Computeds that are marked while their observers are not yet. */
const frontier: Array<Derived | false> = [];

/**
 * Raises the observers of `source` to `status` and everything further down to `Check`. Adds the watchers to `queue`
 * from `tail` on, and returns the new tail.
 */
export function markDownstream(source: Producer, status: Status, queue: Array<Watcher | false>, tail: number): number {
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
		if (visited === found) return tail;
		source = frontier[visited] as Derived;
		frontier[visited] = false;
		visited += 1;
		status = Status.Check;
	}
}
