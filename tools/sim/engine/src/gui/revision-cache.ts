import type { Node } from "../instances/node";
import { perMachine } from "../world/machine";

/** Remembers what `compute` gives for each node, until anything on the node's machine changes. */
export function cachedByRevision<T extends defined>(compute: (node: Node) => T): (node: Node) => T {
	const cacheOf = perMachine(() => ({ revision: -1, results: new Map<Node, T>() }));
	return (node) => {
		const cache = cacheOf(node.machine);
		if (cache.revision !== node.machine.revision) {
			cache.revision = node.machine.revision;
			cache.results = new Map();
		}
		let result = cache.results.get(node);
		if (result === undefined) {
			result = compute(node);
			cache.results.set(node, result);
		}
		return result;
	};
}
