import { writeBinaryModel } from "@inlay/files/studio";
import type { PlaceNode } from "@inlay/files/tree";

import type { Modules } from "./modules";

/** The bytes of `Inlay.rbxm`. */
export function toModelFile(modules: Modules): Uint8Array {
	const root: PlaceNode = { name: "Inlay", className: "Folder", children: [] };
	for (const [path, source] of modules) {
		let node = root;
		for (const name of path.split("/").filter(Boolean)) {
			const { children } = node;
			if (!children.some((child) => child.name === name))
				children.push({ name, className: "Folder", children: [] });
			node = children.find((child) => child.name === name)!;
		}
		node.className = "ModuleScript";
		node.properties = { Source: source };
	}
	return writeBinaryModel([root]);
}
