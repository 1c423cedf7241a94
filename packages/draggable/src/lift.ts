import { lend, onCleanup, openScope, readModifier, readStyled } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { add, boxOf, distance, isShown, times, turnOff, watchHiding } from "@rbxts/inlay-core/out/gui";
import type { Point } from "@rbxts/inlay-core/out/gui";

import { callWithoutYield } from "./call-without-yield";
import { locate } from "./engine/convert";
import { copyOf, renderGhost } from "./engine/ghost";
import { shapeOf, spaceOf } from "./engine/measure";
import { Overlay } from "./engine/overlay";
import { Placeholder } from "./engine/placeholder";
import type { Snapshot } from "./engine/snapshot";
import { anchorToCenter, toScreen } from "./logic/geometry";
import type { Shape, Space } from "./logic/geometry";
import type { DraggableOptions } from "./types";

type Render = (gui: GuiObject) => GuiObject;

function toOffsets({ x, y }: Point): UDim2 {
	return UDim2.fromOffset(math.round(x), math.round(y));
}

/** Carries an object, or a ghost of it, above everything until the current scope ends. */
export class Lift {
	/** Absent for a ghost, whose object stays where it is. */
	readonly placeholder?: Placeholder;
	/** What is in the object's place, from which its surroundings are measured. */
	readonly home: GuiObject;
	private readonly overlay: Overlay;
	private readonly isCustom: boolean;
	/** Whether the object's Size does not give its size, as in a grid. */
	private readonly needsCell: boolean;
	private hasFailed = false;

	constructor(
		private readonly gui: GuiObject,
		option: NonNullable<DraggableOptions["lift"]>,
		onLost: () => void,
	) {
		const space = spaceOf(gui);
		const shape = shapeOf(gui, space);
		const { size } = shape;
		const ownScale = math.max(readModifier(gui, "UIScale", "Scale") ?? 1, 1e-3);
		const ownSize = readStyled(gui, "Size");
		const isSizeExact = distance(locate(space, ownSize), size) < 1;
		const cell = times(size, 1 / ownScale);
		this.isCustom = typeIs(option, "function");
		this.needsCell = !this.isCustom && distance(locate(space, ownSize), cell) >= 1;
		this.overlay = new Overlay(gui, this.needsCell ? toOffsets(cell) : undefined);
		this.place(boxOf(gui).center, space, shape);
		this.home = gui;
		if (option !== true) {
			this.showGhost(typeIs(option, "function") ? option : copyOf);
			return;
		}
		const placeholder = new Placeholder(gui, gui.Parent!, isSizeExact ? ownSize : toOffsets(size));
		this.placeholder = placeholder;
		this.home = placeholder.object;
		this.borrow(placeholder, onLost);
	}

	/** Whether the ghost could be made, or the object is still here and has its place to go back to. */
	isIntact(): boolean {
		return this.placeholder ? this.gui.Parent === this.overlay.frame && isShown(this.home) : !this.hasFailed;
	}

	/** Shows it where it would be if it had this Position at home. */
	moveTo({ space, shape }: Snapshot, position: UDim2): void {
		this.place(toScreen(space, add(locate(space, position), anchorToCenter(shape))), space, shape);
	}

	private place(center: Point, space: Space, shape: Shape): void {
		const rotation = space.rotation + (this.needsCell ? 0 : shape.rotation);
		this.overlay.place(center, this.isCustom ? shape.size : space.size, space.scale, rotation);
	}

	private borrow(placeholder: Placeholder, onLost: () => void): void {
		const { gui } = this;
		const { frame } = this.overlay;
		onCleanup(() => {
			if (gui.Parent === frame) placeholder.bringBack();
		});
		// So a lifted button makes no click, and its own Interactable is left to the game.
		turnOff(frame, "Interactable");
		lend(gui, frame);
		watchHiding(this.home, onLost);
		const onMoved = (): void => {
			if (!this.isIntact()) onLost();
		};
		onCleanup(gui.AncestryChanged.Connect(onMoved));
	}

	private showGhost(render: Render): void {
		const { gui } = this;
		const { frame } = this.overlay;
		frame.Interactable = false;
		let stop: Dispose | undefined;
		const show = (): Dispose =>
			openScope((dispose) => {
				stop = dispose;
				renderGhost(gui, render).Parent = frame;
			});
		this.hasFailed = callWithoutYield(gui, "lift", show) === undefined;
		onCleanup(() => stop?.());
	}
}
