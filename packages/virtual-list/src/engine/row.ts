//!optimize 2
import { describeValue, effect, fail, isInUse, onCleanup, readStyled } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { isGuiObject } from "@rbxts/inlay-core/out/gui";

import type { Slot } from "../logic/layout";
import { PACKAGE } from "../package-name";
import type { Setting } from "./measures";
import { sizesItself } from "./row-lengths";

const NO_LENGTH = new UDim();
const FULL_LENGTH = new UDim(1, 0);

function renderRow<T>({ frame, options }: Setting<T>, slot: Readable<Slot<T>>): GuiObject {
	const copy = options.template?.Clone();
	if (copy) {
		onCleanup(copy);
		copy.Visible = true;
	}
	const made = options.render(
		slot.map(({ item }) => item),
		slot.map(({ index }) => index),
		copy!,
	);
	if (copy) return copy;
	if (!isGuiObject(made)) {
		fail(PACKAGE, `${frame.GetFullName()}: render returned ${describeValue(made)}. Return the row's GuiObject.`);
	}
	onCleanup(made);
	return made;
}

/** Makes the row of a slot, and keeps it in place until the current scope ends. */
export function makeRow<T>(setting: Setting<T>, slot: Readable<Slot<T>>): GuiObject {
	const { axes, holder, options, rowLengths } = setting;
	const row = renderRow(setting, slot);
	const anchor = readStyled(row, "AnchorPoint");
	const [anchorAlong, anchorAcross] = [anchor[axes.along], anchor[axes.across]];
	const drawnSize = readStyled(row, "Size");
	const drawnBreadth = drawnSize[axes.across];
	const isMeasured = sizesItself(row, axes);
	// Its Size is the least that it can be, so a guess must not go there.
	const { isGrid, aspect } = setting.design.peek();
	const isGuessed = options.itemSize === undefined && !isGrid && !aspect?.dominant;
	const hasNoLength = isMeasured && isGuessed && drawnSize[axes.along] === NO_LENGTH;
	const ownBreadth = drawnBreadth === NO_LENGTH ? FULL_LENGTH : drawnBreadth;
	let position: UDim2 | undefined;
	let size: UDim2 | undefined;

	effect(() => {
		const { start, length, measuredLength, startAcross, breadth, alignment } = slot.get();
		const lean = anchorAcross - alignment;
		const newPosition = axes.toUDim2(
			new UDim(0, math.round(start + anchorAlong * (measuredLength ?? length))),
			breadth === undefined
				? new UDim(alignment + lean * ownBreadth.Scale, math.round(lean * ownBreadth.Offset))
				: new UDim(0, math.round(startAcross + anchorAcross * breadth)),
		);
		const newSize = axes.toUDim2(
			hasNoLength ? NO_LENGTH : new UDim(0, length),
			breadth === undefined ? ownBreadth : new UDim(0, breadth),
		);
		if (newPosition === position && newSize === size) return;
		// A drag has moved it, so it takes its new place when the player lets go.
		if (position && (row.Position !== position || row.Parent !== holder) && isInUse(row)) return;
		if (newPosition !== position) row.Position = position = newPosition;
		if (newSize !== size) row.Size = size = newSize;
	});
	row.Parent = holder;
	if (isMeasured) rowLengths.follow(slot.peek().key, row);
	else rowLengths.forget(slot.peek().key);
	return row;
}
