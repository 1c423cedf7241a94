/** Sorts by a key. Items with equal keys keep their order. */
export function sortedBy<T extends defined>(items: T[], keyOf: (item: T) => number | string): T[] {
	// Luau orders strings with the same operators, but roblox-ts refuses them on a union.
	const keys = items.map((item) => keyOf(item) as number);
	if (keys.every((key, index) => index === 0 || keys[index - 1] <= key)) return items;
	const order = items.map((_, index) => index).sort((a, b) => (keys[a] === keys[b] ? a < b : keys[a] < keys[b]));
	return order.map((index) => items[index]);
}
