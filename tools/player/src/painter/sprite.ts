import type { Placement, Rectangle, SpriteUpdate, Surface } from "@inlay/sim-host/live";

import type { FindArt } from "./art";
import { paintLettering } from "./lettering";
import { paintPicture } from "./picture";
import { paintSurface } from "./surface";

/** In square pixels. A larger picture is kept as a layer, since drawing it again behind each movement drops frames. */
const LARGE_PICTURE = 200 * 200;

function addLayer(parent: HTMLElement, className: string): HTMLElement {
	return parent.appendChild(Object.assign(document.createElement("div"), { className }));
}

function clipPath([x, y, width, height]: Rectangle, radius = 0): string {
	return `inset(${y}px calc(100% - ${x + width}px) calc(100% - ${y + height}px) ${x}px round ${radius}px)`;
}

/** The elements that stand for one GuiObject. */
export class Sprite {
	/** Covers the screen, so that clipping and a group's opacity are not turned with the object. */
	readonly root = Object.assign(document.createElement("div"), { className: "gui-slot" });
	private readonly box = addLayer(this.root, "gui-object");
	private layers: { picture?: HTMLElement; lettering?: HTMLElement; members?: HTMLElement } = {};
	private ring?: HTMLElement;
	private placement?: Placement;
	private surface?: Surface;

	constructor(private readonly findArt?: FindArt) {}

	/** Where the descendants of a CanvasGroup go, to fade and clip as one. */
	get members(): HTMLElement {
		return (this.layers.members ??= addLayer(this.root, "gui-slot"));
	}

	update({ placement, surface, picture, lettering }: SpriteUpdate): void {
		if (placement) this.place((this.placement = placement));
		if (surface) paintSurface(this.box, (this.surface = surface));
		if (picture) paintPicture((this.layers.picture ??= addLayer(this.box, "gui-picture")), picture, this.findArt);
		if (lettering) paintLettering((this.layers.lettering ??= addLayer(this.box, "gui-text")), lettering);
		if (placement && this.layers.picture) {
			const [, , width, height] = placement.area;
			this.box.style.willChange = width * height > LARGE_PICTURE ? "transform" : "";
		}

		if (this.surface?.groupOpacity === undefined || !this.placement) return;
		this.root.style.opacity = String(this.surface.groupOpacity);
		this.members.style.clipPath =
			this.placement.rotation === 0 ? clipPath(this.placement.area, this.surface.radius) : "";
	}

	/** Draws the gamepad's selection on `canvas`, where the object's own children cannot hide it. */
	updateRing(canvas: HTMLElement): void {
		if (!this.surface?.selected) return this.removeRing();
		this.ring ??= addLayer(addLayer(canvas, "gui-slot gui-selection"), "gui-ring");
		const { width, height, transform, borderRadius } = this.box.style;
		Object.assign(this.ring.style, { width, height, transform, borderRadius });
		this.ring.parentElement!.style.clipPath = this.root.style.clipPath;
	}

	remove(): void {
		this.root.remove();
		this.removeRing();
	}

	private removeRing(): void {
		this.ring?.parentElement!.remove();
		this.ring = undefined;
	}

	private place({ area: [x, y, width, height], rotation, order, clip }: Placement): void {
		this.root.style.zIndex = String(order);
		this.root.style.clipPath = clip ? clipPath(clip) : "";
		Object.assign(this.box.style, {
			width: `${width}px`,
			height: `${height}px`,
			transform: `translate(${x}px, ${y}px) rotate(${rotation}deg)`,
		});
	}
}
