import { onCleanup, prefersReducedMotion, readModifier, root } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import type { Point } from "@rbxts/inlay-core/out/gui";

import { locate } from "./convert";
import { flowOf } from "./layout-order";
import { spaceOf } from "./measure";
import { createSpacer } from "./spacers";

/** The part of a gap that is left after a second is e to the minus this. A slide takes about a fifth of a second. */
const CLOSING_RATE = 16;

/** Lengths are along the list, in the units of an offset. */
interface Gap {
	/** The room that it takes, which includes the padding that the layout adds for it. */
	room: number;
	readonly remove: Dispose;
}

/** Whether each child starts where the last one ends, so that moving room between spacers moves only those between. */
function isSingleLine(parent: Instance): boolean {
	const { axis, wraps } = flowOf(parent);
	const flex = readModifier(parent, "UIListLayout", axis === "x" ? "HorizontalFlex" : "VerticalFlex");
	return !wraps && flex === Enum.UIFlexAlignment.None;
}

/**
 * Makes the children of a list slide, although its layout places them. Each place that the placeholder leaves keeps a
 * spacer, which shrinks as the placeholder grows. They last until the current scope ends.
 */
export class ClosingGaps {
	private readonly gaps = new Map<GuiObject, Gap>();
	private readonly fullSize: UDim2;
	private axis: keyof Point = "y";
	private padding = 0;
	/** The room that the placeholder has yet to get. */
	private lacking = 0;

	constructor(
		private readonly placeholder: GuiObject,
		private readonly parent: Instance,
	) {
		this.fullSize = placeholder.Size;
		onCleanup(() => this.gaps.forEach(({ remove }) => remove()));
	}

	/** Gives the placeholder's room to a new spacer, for the caller to put in order. None is made where it cannot slide. */
	leaveGap(): GuiObject | undefined {
		const { placeholder, parent, gaps } = this;
		if (prefersReducedMotion() || !isSingleLine(parent)) return undefined;
		const space = spaceOf(placeholder);
		const { axis } = flowOf(parent);
		const padding = readModifier(parent, "UIListLayout", "Padding")!;
		this.axis = axis;
		this.padding = math.round(locate(space, new UDim2(padding, padding))[axis]);
		// The placeholder keeps a pixel, and so its place in the order on screen.
		const room = math.floor(locate(space, this.fullSize)[axis]) - 1 - this.lacking;
		if (!this.isOpen(room)) return undefined;

		let spacer!: GuiObject;
		const remove = root(() => {
			spacer = createSpacer("Frame");
		});
		gaps.set(spacer, { room, remove });
		spacer.Parent = parent;
		this.resize();
		return spacer;
	}

	/** Closes the gaps a little. */
	step(deltaTime: number): void {
		if (this.gaps.isEmpty()) return;
		for (const [, gap] of this.gaps) gap.room = math.floor(gap.room * math.exp(-CLOSING_RATE * deltaTime));
		this.resize();
	}

	/** How much more room than it will have at rest a child takes: above 0 for a gap, and below for the placeholder. */
	surplusOf(child: GuiObject): number {
		return child === this.placeholder ? -this.lacking : (this.gaps.get(child)?.room ?? 0);
	}

	private isOpen(room: number): boolean {
		return room > math.max(this.padding, 0);
	}

	private resize(): void {
		const { gaps, axis } = this;
		const along = (length: number): UDim2 => UDim2.fromOffset(axis === "x" ? length : 0, axis === "y" ? length : 0);
		this.lacking = 0;
		for (const [spacer, { room, remove }] of gaps) {
			// Code that clears the list may have taken it.
			if (this.isOpen(room) && spacer.Parent === this.parent) {
				spacer.Size = along(room - this.padding);
				this.lacking += room;
			} else {
				gaps.delete(spacer);
				remove();
			}
		}
		this.placeholder.Size = this.fullSize.sub(along(this.lacking));
	}
}
