import type { Place, PlaceNode } from "@inlay/sim-host/place";

/** How compiled code names a package or a folder of the examples game, and how React's wrappers name their scope. */
const REFERENCE = /"(?:@rbxts|Examples)", "([^"]+)"|"(@rbxts-[^"]+)"/g;
const ONLY_FOR_TESTS = /\.spec$|^(playthrough|playback|demo)$/;

function childAt(node: PlaceNode, path: string): PlaceNode {
	return path.split("/").reduce((parent, name) => {
		const child = parent.children.find((candidate) => candidate.name === name);
		if (!child) throw new Error(`The examples game has no ${path}. Build it first.`);
		return child;
	}, node);
}

function sourcesUnder(node: PlaceNode): string[] {
	return [...(node.source === undefined ? [] : [node.source]), ...node.children.flatMap(sourcesUnder)];
}

function dropTests(node: PlaceNode): void {
	node.children = node.children.filter(({ name, source }) => source === undefined || !ONLY_FOR_TESTS.test(name));
	node.children.forEach(dropTests);
}

/** The examples game with one example chosen, and without the examples and packages that it never imports. */
export function examplePlace(game: Place, name: string): Place {
	const root = structuredClone(game.root);
	dropTests(root);
	const storage = childAt(root, "ReplicatedStorage");
	storage.attributes = { ...storage.attributes, Example: name };

	const scopes = childAt(storage, "rbxts_include/node_modules");
	const packages = childAt(scopes, "@rbxts");
	const holders = [childAt(storage, "Examples"), packages, scopes];
	const parts = holders.flatMap(({ children }) => children);
	const needed = new Set([packages]);
	const need = (partName: string): void => {
		for (const part of parts.filter((candidate) => candidate.name === partName && !needed.has(candidate))) {
			needed.add(part);
			for (const file of sourcesUnder(part)) {
				for (const [, imported, scope] of game.sources[file].matchAll(REFERENCE)) need(imported ?? scope);
			}
		}
	};
	need("launcher");
	need(name);
	for (const holder of holders) holder.children = holder.children.filter((part) => needed.has(part));

	return { root, sources: Object.fromEntries(sourcesUnder(root).map((file) => [file, game.sources[file]])) };
}
