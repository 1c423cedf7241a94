import { readFileSync } from "node:fs";
import { join } from "node:path";

import type { Place, PlaceNode } from "@inlay/sim-host/place";
import { ROOT } from "@inlay/sim-host/workspace";

/** The service or fixed container at the end of a path of them. Any that the place lacks is added. */
export function container(place: Place, ...path: string[]): PlaceNode {
	return path.reduce((parent, name) => {
		if (!parent.children.some((child) => child.name === name))
			parent.children.push({ name, className: name, children: [] });
		return parent.children.find((child) => child.name === name)!;
	}, place.root);
}

/** Adds a file of the checkout as a script that the server runs, or each client if it is named `.client.luau`. */
export function addScript(place: Place, name: string, file: string): void {
	place.sources[file] = readFileSync(join(ROOT, file), "utf8");
	const [className, ...path] = file.endsWith(".client.luau")
		? ["LocalScript", "StarterPlayer", "StarterPlayerScripts"]
		: ["Script", "ServerScriptService"];
	container(place, ...path).children.push({ name, className, source: file, children: [] });
}

/** Gives characters something to stand on. Falling would respawn them, and reset their GUIs. */
export function addGround(place: Place): void {
	const properties = { Anchored: true, Size: [256, 1, 256] };
	container(place, "Workspace").children.push({ name: "Ground", className: "Part", properties, children: [] });
}

/** Removes every descendant that matches. */
export function prune(node: PlaceNode, matches: (descendant: PlaceNode) => boolean): void {
	node.children = node.children.filter((child) => !matches(child));
	for (const child of node.children) prune(child, matches);
}
