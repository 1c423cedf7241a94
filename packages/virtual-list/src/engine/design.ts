import { readModifier, readStyled } from "@rbxts/inlay-core";

import { AXES } from "./axes";
import type { Axes } from "./axes";
import { sizesItself } from "./row-lengths";

/** A UIAspectRatioConstraint. */
export interface Aspect {
	readonly ratio: number;
	/** The axis that decides the other. With none, the shape fits inside the size. */
	readonly dominant?: "X" | "Y";
}

/** How the frame was drawn, which gives the defaults of the options. */
export interface Design {
	readonly isGrid: boolean;
	readonly itemSize?: UDim2;
	readonly sizeConstraint?: Enum.SizeConstraint;
	readonly aspect?: Aspect;
	/** Whether the template has `AutomaticSize` along the list. */
	readonly sizesItself?: boolean;
	readonly gap: UDim2;
	readonly mostColumns: number;
	readonly alignment: number;
}

const NO_GAP = new UDim();
const ALIGNMENTS: Record<string, number> = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };

function aspectOf(owner: Instance | undefined): Aspect | undefined {
	const constraint = owner?.FindFirstChildOfClass("UIAspectRatioConstraint");
	if (!constraint) return undefined;
	const ratio = readStyled(constraint, "AspectRatio");
	if (readStyled(constraint, "AspectType") === Enum.AspectType.FitWithinMaxSize) return { ratio };
	return { ratio, dominant: readStyled(constraint, "DominantAxis") === Enum.DominantAxis.Width ? "X" : "Y" };
}

/** The way that the frame was made to scroll. */
export function axesOf(frame: ScrollingFrame): Axes {
	const scrolling = readStyled(frame, "ScrollingDirection");
	const isHorizontal =
		scrolling === Enum.ScrollingDirection.XY
			? readModifier(frame, "UIListLayout", "FillDirection") === Enum.FillDirection.Horizontal ||
				readModifier(frame, "UIGridLayout", "FillDirection") === Enum.FillDirection.Vertical
			: scrolling === Enum.ScrollingDirection.X;
	return isHorizontal ? AXES.horizontal : AXES.vertical;
}

/** Reads the frame's layout, which must still be in it, and the template. */
export function readDesign(frame: ScrollingFrame, axes: Axes, template: GuiObject | undefined): Design {
	const cell = readModifier(frame, "UIGridLayout", "CellSize");
	const alignment = readModifier(frame, cell ? "UIGridLayout" : "UIListLayout", axes.alignment);
	const shared = {
		alignment: alignment ? ALIGNMENTS[alignment.Name] : 0,
		aspect: aspectOf(frame.FindFirstChildOfClass("UIGridLayout")) ?? aspectOf(template),
	};
	if (cell) {
		const mostCells = readModifier(frame, "UIGridLayout", "FillDirectionMaxCells") ?? 0;
		const gap = readModifier(frame, "UIGridLayout", "CellPadding") ?? new UDim2();
		return { ...shared, isGrid: true, itemSize: cell, gap, mostColumns: mostCells > 0 ? mostCells : math.huge };
	}
	return {
		...shared,
		isGrid: false,
		itemSize: template && readStyled(template, "Size"),
		sizeConstraint: template && readStyled(template, "SizeConstraint"),
		sizesItself: template && sizesItself(template, axes),
		gap: axes.toUDim2(readModifier(frame, "UIListLayout", "Padding") ?? NO_GAP, NO_GAP),
		mostColumns: math.huge,
	};
}
