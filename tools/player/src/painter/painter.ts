import type { SceneUpdate } from "@inlay/sim-host/live";

import type { FindArt } from "./art";
import { Sprite } from "./sprite";

/** Keeps an element showing one player's GUI. The simulator has done all the layout. */
export class Painter {
	private readonly sprites = new Map<number, Sprite>();
	private focus?: { id: number; text: string };

	constructor(
		private readonly canvas: HTMLElement,
		private readonly findArt?: FindArt,
	) {}

	/** The text of the TextBox that has the focus, if one has. */
	get editedText(): string | undefined {
		return this.focus?.text;
	}

	paint({ changed, removed }: SceneUpdate): void {
		for (const id of removed) this.remove(id);
		for (const update of changed) {
			const { id, placement, lettering } = update;
			const sprite = this.sprites.get(id) ?? new Sprite(this.findArt);
			this.sprites.set(id, sprite);
			sprite.update(update);
			sprite.updateRing(this.canvas);

			const parent = this.sprites.get(placement?.group ?? -1)?.members ?? this.canvas;
			if (placement && sprite.root.parentElement !== parent) parent.append(sprite.root);
			if (lettering?.focused) this.focus = { id, text: lettering.isPlaceholder ? "" : lettering.text };
			else if (lettering && this.focus?.id === id) this.focus = undefined;
		}
	}

	clear(): void {
		for (const id of this.sprites.keys()) this.remove(id);
	}

	private remove(id: number): void {
		this.sprites.get(id)?.remove();
		this.sprites.delete(id);
		if (this.focus?.id === id) this.focus = undefined;
	}
}
