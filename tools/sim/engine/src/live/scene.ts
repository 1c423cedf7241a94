import { Enum } from "../enums";
import type { Area } from "../gui/box";
import { Drawn, isOnScreen, layersIn, playerGuiOf } from "../gui/draw-order";
import { insetArea } from "../gui/screen";
import { findAncestor, isA, Node } from "../instances/node";
import type { Machine } from "../world/machine";
import { letteringOf, pictureOf } from "./content";
import { surfaceOf } from "./surface";

/** An object as the host draws it. Each part is sent whole, and only when it has changed. */
interface Sprite {
	readonly id: number;
	readonly placement?: object;
	readonly surface?: object;
	readonly lettering?: object;
	readonly picture?: object;
}

/** What has changed on a screen since it was last drawn. */
export interface SceneUpdate {
	readonly changed: Sprite[];
	readonly removed: number[];
}

const PARTS = ["placement", "surface", "lettering", "picture"] as const;

function isSame(a: unknown, b: unknown): boolean {
	if (!typeIs(a, "table") || !typeIs(b, "table")) return a === b;
	const [left, right] = [a as Map<unknown, unknown>, b as Map<unknown, unknown>];
	for (const [key, value] of left) if (value !== right.get(key) && !isSame(value, right.get(key))) return false;
	for (const [key] of right) if (!left.has(key)) return false;
	return true;
}

function changedParts(before: Sprite | undefined, now: Sprite): Sprite | undefined {
	if (!before) return now;
	let changes: Writable<Sprite> | undefined;
	for (const part of PARTS) if (!isSame(before[part], now[part])) (changes ??= { id: now.id })[part] = now[part];
	return changes;
}

function rectangleOf({ position, size }: Area, display: Area): number[] {
	return [position[0] - display.position[0], position[1] - display.position[1], size[0], size[1]];
}

function isCanvasGroup(node: Node): boolean {
	return isA(node, "CanvasGroup");
}

/** Follows what one machine's screen shows. */
export class Scene {
	private sprites = new Map<Node, Sprite>();
	private spritesMade = 0;
	private revision = -1;

	constructor(private readonly machine: Machine) {}

	/** Has the next update look again, since hovering and focus change no property. */
	invalidate(): void {
		this.revision = -1;
	}

	/** Reports the objects that changed or left since the last call. */
	update(): SceneUpdate {
		const update: SceneUpdate = { changed: [], removed: [] };
		if (this.revision === this.machine.revision) return update;
		this.revision = this.machine.revision;

		const before = this.sprites;
		const display = insetArea(this.machine, Enum.ScreenInsets.None);
		this.sprites = new Map();
		this.paintedObjects().forEach((drawn, order) => {
			const previous = before.get(drawn.node);
			const sprite: Sprite = {
				id: previous?.id ?? ++this.spritesMade,
				placement: this.placementOf(drawn, order, display),
				surface: surfaceOf(drawn),
				lettering: letteringOf(drawn),
				picture: pictureOf(drawn),
			};
			this.sprites.set(drawn.node, sprite);
			const changes = changedParts(previous, sprite);
			if (changes) update.changed.push(changes);
		});
		for (const [node, { id }] of before) if (!this.sprites.has(node)) update.removed.push(id);
		return update;
	}

	private paintedObjects(): Drawn[] {
		const playerGui = playerGuiOf(this.machine);
		const objects: Drawn[] = [];
		for (const { painted } of playerGui ? layersIn(playerGui) : []) {
			// Text can spill out of an object that has no size.
			for (const drawn of painted)
				if (isOnScreen(drawn) || math.min(...drawn.box.size) === 0) objects.push(drawn);
		}
		return objects;
	}

	private placementOf({ node, box, clip }: Drawn, order: number, display: Area): object {
		const group = findAncestor(node, isCanvasGroup);
		return {
			area: rectangleOf(box, display),
			rotation: box.rotation,
			order,
			clip: isSame(clip, display) ? undefined : rectangleOf(clip, display),
			group: group && this.sprites.get(group)?.id,
		};
	}
}
