import { Enum } from "../enums";
import { childWhichIsA, isA, Node, subtreeOf } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { Machine } from "../world/machine";
import { Area, areaContains, boundsOf, Box, boxContains, intersect, Pair } from "./box";
import { boxOf } from "./layout";
import { cachedByRevision } from "./revision-cache";
import { insetArea } from "./screen";
import { sortedBy } from "./sorting";

/** A GuiObject that is visible, as are all its ancestors. */
export interface Drawn {
	readonly node: Node;
	readonly box: Box;
	/** What the display and its clipping ancestors leave for it. */
	readonly clip: Area;
	/** How many GuiObjects it is inside. */
	readonly depth: number;
}

/** An enabled ScreenGui. */
export interface DrawnLayer {
	readonly node: Node;
	/** Parents before their children. */
	readonly tree: ReadonlyArray<Drawn>;
	/** The same objects, from back to front. */
	readonly painted: ReadonlyArray<Drawn>;
}

function zIndexOf(node: Node): number {
	return propertyOf(node, "ZIndex");
}

function visibleChildren(parent: Node, into: Node[] = []): Node[] {
	for (const child of parent.children) {
		if (isA(child, "Folder")) visibleChildren(child, into);
		else if (isA(child, "GuiObject") && propertyOf<boolean>(child, "Visible")) into.push(child);
	}
	return into;
}

function drawLayer(layer: Node): DrawnLayer {
	const global = propertyOf(layer, "ZIndexBehavior") === Enum.ZIndexBehavior.Global;
	const tree: Drawn[] = [];
	const visit = (parent: Node, clip: Area, depth: number): void => {
		const children = visibleChildren(parent);
		for (const node of global ? children : sortedBy(children, zIndexOf)) {
			const box = boxOf(node);
			tree.push({ node, box, clip, depth });
			const clips = box.rotation === 0 && propertyOf<boolean>(node, "ClipsDescendants");
			visit(node, clips ? intersect(clip, box) : clip, depth + 1);
		}
	};
	visit(layer, insetArea(layer.machine, Enum.ScreenInsets.None), 0);
	return { node: layer, tree, painted: global ? sortedBy(tree, ({ node }) => zIndexOf(node)) : tree };
}

/** The enabled ScreenGuis under a PlayerGui, from back to front. */
export const layersIn = cachedByRevision((playerGui): ReadonlyArray<DrawnLayer> => {
	const layers = subtreeOf(playerGui).filter(
		(node) => isA(node, "ScreenGui") && propertyOf<boolean>(node, "Enabled"),
	);
	return sortedBy(layers, (layer) => propertyOf<number>(layer, "DisplayOrder")).map((layer) => drawLayer(layer));
});

/** The PlayerGui that a machine draws, if it has one. */
export function playerGuiOf(machine: Machine): Node | undefined {
	return machine.localPlayer && childWhichIsA(machine.localPlayer, "PlayerGui");
}

/** Whether any of the object is on the display. */
export function isOnScreen({ box, clip }: Drawn): boolean {
	const [width, height] = intersect(boundsOf(box), clip).size;
	return width > 0 && height > 0;
}

/** The visible objects under a PlayerGui that pass the test, from front to back. */
export function drawnWhere(playerGui: Node | undefined, test: (drawn: Drawn) => boolean): Drawn[] {
	const layers = playerGui ? layersIn(playerGui) : [];
	const found: Drawn[] = [];
	for (const layerIndex of $range(layers.size() - 1, 0, -1)) {
		const { painted } = layers[layerIndex];
		for (const index of $range(painted.size() - 1, 0, -1)) if (test(painted[index])) found.push(painted[index]);
	}
	return found;
}

/** How an object is drawn, if any of it is on its machine's display. */
export function findOnScreen(node: Node): Drawn | undefined {
	return drawnWhere(playerGuiOf(node.machine), (drawn) => drawn.node === node && isOnScreen(drawn))[0];
}

/** The objects at a point, from front to back. */
export function objectsAt(playerGui: Node | undefined, point: Pair): Node[] {
	const hits = drawnWhere(playerGui, ({ box, clip }) => boxContains(box, point) && areaContains(clip, point));
	return hits.map(({ node }) => node);
}
