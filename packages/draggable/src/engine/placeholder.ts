import { onCleanup, readStyled } from "@rbxts/inlay-core";
import { isShown, watchDestruction, watchStyled } from "@rbxts/inlay-core/out/gui";

import { ClosingGaps } from "./closing-gaps";
import { addAgain, inLayoutOrder, isLess, objectsIn, sortPropertyOf } from "./layout-order";
import type { SortProperty } from "./layout-order";
import { hasLayout } from "./modifiers";
import { createSpacer } from "./spacers";

const KEPT_CLASSES = ["TextButton", "TextLabel", "ImageButton", "ImageLabel"];

function setKey(spacer: GuiObject, key: string | number): void {
	if (typeIs(key, "string")) spacer.Name = key;
	else spacer.LayoutOrder = key;
}

/** An invisible object that keeps the place of a lifted one, in a layout or on a canvas, until the current scope ends. */
export class Placeholder {
	readonly object: GuiObject;
	/** The places that it has left, while they close. */
	readonly closing: ClosingGaps;
	/** Absent without a layout. */
	private readonly sortProperty?: SortProperty;
	/** The siblings that were added before the lifted object, and so win a tie with it. */
	private readonly older = new Set<GuiObject>();
	private readonly isDestroyed: () => boolean;

	constructor(
		private readonly gui: GuiObject,
		private readonly parent: Instance,
		size: UDim2,
	) {
		// It has the class of a button or a label, so that code which clears a list by class clears this too.
		const object = createSpacer(KEPT_CLASSES.includes(gui.ClassName) ? gui.ClassName : "Frame");
		this.object = object;
		this.isDestroyed = watchDestruction(object);
		object.Size = size;
		this.closing = new ClosingGaps(object, parent);
		object.AnchorPoint = readStyled(gui, "AnchorPoint");
		object.Position = readStyled(gui, "Position");
		if (hasLayout(gui)) {
			this.sortProperty = sortPropertyOf(parent);
			const siblings = objectsIn(parent);
			for (const index of $range(0, siblings.indexOf(gui) - 1)) this.older.add(siblings[index]);
			setKey(object, this.keyOf(gui));
			onCleanup(watchStyled(gui, this.sortProperty, () => this.goHome()));
		}
		object.Parent = parent;
		addAgain(parent, this.tiesAfterHome());
	}

	/** Whether a sibling comes before the lifted object, as the game orders them now. */
	isBeforeHome(sibling: GuiObject): boolean {
		const [key, homeKey] = [this.keyOf(sibling), this.keyOf(this.gui)];
		return key === homeKey ? this.older.has(sibling) : isLess(key, homeKey);
	}

	/** Moves to just after a sibling, or else to the front, and leaves a gap that closes. No sibling is written to. */
	moveAfter(sibling: GuiObject | undefined): void {
		const gap = this.closing.leaveGap();
		if (gap) this.putAfter(gap, this.object);
		this.putAfter(this.object, sibling);
	}

	/** Puts the lifted object in its place. If the game has removed or destroyed this one, that was meant for it. */
	bringBack(): void {
		const { gui, object, parent } = this;
		if (this.isDestroyed()) return gui.Destroy();
		// Under Immediate signals, this may run from within the object's own Destroy.
		pcall(() => (gui.Parent = object.IsDescendantOf(parent) ? parent : object.Parent));
		if (gui.Parent === parent) addAgain(parent, this.tiesAfterHome());
	}

	private putAfter(spacer: GuiObject, sibling: GuiObject | undefined): void {
		const others = inLayoutOrder(this.parent).filter((other) => other !== spacer);
		if (others.isEmpty()) return;
		let key = this.keyOf(sibling ?? others[0]);
		if (!sibling) key = typeIs(key, "string") ? "" : key - 1;
		const index = sibling ? others.indexOf(sibling) : -1;
		const ties = others.filter((other, place) => place > index && this.keyOf(other) === key);
		setKey(spacer, key);
		addAgain(this.parent, [spacer, ...ties]);
	}

	private goHome(): void {
		// Destroy leaves a call that is already queued.
		if (this.object.Parent !== this.parent) return;
		// The drag is about to end. Under Immediate signals a move would end it now, and destroy what is being moved.
		if (!isShown(this.object)) return;
		setKey(this.object, this.keyOf(this.gui));
		addAgain(this.parent, [this.object, ...this.tiesAfterHome()]);
	}

	private tiesAfterHome(): GuiObject[] {
		if (this.sortProperty === undefined) return [];
		const { gui, object, older } = this;
		const key = this.keyOf(gui);
		return objectsIn(this.parent).filter(
			(other) => other !== gui && other !== object && !older.has(other) && this.keyOf(other) === key,
		);
	}

	private keyOf(object: GuiObject): string | number {
		return readStyled(object, this.sortProperty!);
	}
}
