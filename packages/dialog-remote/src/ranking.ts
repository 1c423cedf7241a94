/** Something that waits its turn. */
export interface Ranked {
	readonly priority: number;
	/** Grows with each arrival. */
	readonly arrival: number;
}

function comesBefore(first: Ranked, second: Ranked): boolean {
	return first.priority === second.priority ? first.arrival < second.arrival : first.priority > second.priority;
}

/** Adds to a list that is kept in order of priority, then arrival. */
export function insertRanked<T extends Ranked>(list: T[], item: T): void {
	let index = list.size();
	while (index > 0 && comesBefore(item, list[index - 1])) index -= 1;
	list.insert(index, item);
}

/** Takes an item out of a list. Returns whether it was there. */
export function removeRanked<T extends Ranked>(list: T[], item: T): boolean {
	const index = list.indexOf(item);
	if (index >= 0) list.remove(index);
	return index >= 0;
}
