//!optimize 2
import { compact } from "./links";
import { Status } from "./nodes";
import type { Derived, Observer, ObserverList, Producer, Watcher } from "./nodes";

/** The observers, yet to be marked, of computeds that have been. */
const frontier: Array<Producer["observers"]> = [];

/**
 * Raises the observers of `source` to `status` and everything further down to `Check`. Adds the watchers to `queue`
 * from `tail` on, and returns the new tail.
 */
export function markDownstream(source: Producer, status: Status, queue: Array<Watcher | false>, tail: number): number {
	let visited = 0;
	let found = 0;
	let reached = source.observers;
	for (;;) {
		if (reached) {
			const previous = reached.status;
			if (previous === Status.Resting) {
				(reached as Watcher).status = status;
				tail += 1;
				queue[tail - 1] = reached as Watcher;
			} else if (previous === Status.Clean) {
				(reached as Derived).status = status;
				reached = (reached as Derived).observers;
				status = Status.Check;
				continue;
			} else if (previous === Status.List) {
				const list = reached as ObserverList;
				const leaving = list.leaving;
				if (leaving) compact(list, leaving);
				for (const position of $range(1, list.size())) {
					const observer = list[position - 1];
					const before = observer.status;
					if (before === Status.Resting) {
						observer.status = status;
						tail += 1;
						queue[tail - 1] = observer as Watcher;
					} else if (before === Status.Clean) {
						observer.status = status;
						found += 1;
						frontier[found - 1] = (observer as Derived).observers;
					} else if (before < status) {
						observer.status = status;
					}
				}
			} else if (previous < status) {
				(reached as Observer).status = status;
			}
		}
		if (visited === found) return tail;
		visited += 1;
		reached = frontier[visited - 1];
		frontier[visited - 1] = false;
		status = Status.Check;
	}
}
