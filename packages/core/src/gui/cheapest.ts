/** The item of the lowest cost, and of several the first. An infinite cost rules an item out. */
export function cheapest<T extends defined>(items: ReadonlyArray<T>, costOf: (item: T) => number): T | undefined {
	let best: T | undefined;
	let least = math.huge;
	for (const item of items) {
		const cost = costOf(item);
		if (cost < least) [best, least] = [item, cost];
	}
	return best;
}
