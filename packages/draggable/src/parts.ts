import { state } from "@rbxts/inlay-core";

import { LazySignal } from "./lazy-signal";
import { Momentum } from "./momentum";
import { Placement } from "./placement";
import type { DragEndInfo, DraggableOptions } from "./types";

/** What a draggable keeps from one drag to the next. */
export class Parts {
	readonly dragging = state(false);
	readonly velocity = state(Vector2.zero);
	readonly started = new LazySignal<[GuiObject, UDim2, Vector2]>();
	readonly moved = new LazySignal<[GuiObject, Vector2, Vector2]>();
	readonly ended = new LazySignal<[GuiObject, Vector2, DragEndInfo]>();
	readonly placement: Placement;
	readonly momentum: Momentum;

	constructor(
		readonly gui: GuiObject,
		readonly options: DraggableOptions,
	) {
		this.placement = new Placement(gui, options);
		this.momentum = new Momentum(gui, this.placement, this.velocity);
	}

	closeSignals(): void {
		this.started.close();
		this.moved.close();
		this.ended.close();
	}
}
