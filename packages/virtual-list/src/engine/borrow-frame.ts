import { onCleanup, readModifier, readStyled, saveProperty } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";

import type { Axes } from "./axes";
import type { Design } from "./design";
import { followDesign } from "./follow-design";

/** A frame that a list has taken over. */
export interface BorrowedFrame {
	readonly design: Readable<Design>;
	/** The CanvasSize that it had, which the Scales in its design count against. */
	readonly canvasSize: UDim2;
	/** A Folder in it, whose children no layout reaches. */
	readonly folder: Folder;
	/** The Parent of the rows. */
	readonly holder: Instance;
}

/** Readies the frame for rows that the list places itself, until the current scope ends. */
export function borrowFrame(frame: ScrollingFrame, axes: Axes, template: GuiObject | undefined): BorrowedFrame {
	const canvasSize = readStyled(frame, "CanvasSize");
	// The newest is put back first, and the position only fits once the canvas has its old size.
	for (const name of ["CanvasPosition", "CanvasSize", "AutomaticCanvasSize", "ScrollingDirection"] as const) {
		onCleanup(saveProperty(frame, name));
	}
	frame.AutomaticCanvasSize = Enum.AutomaticSize.None;
	frame.ScrollingDirection = Enum.ScrollingDirection[axes.along];
	if (template?.IsDescendantOf(frame)) {
		onCleanup(saveProperty(template, "Visible"));
		template.Visible = false;
	}

	const design = followDesign(frame, axes, template);

	const folder = new Instance("Folder");
	onCleanup(folder);
	folder.Name = "VirtualList";
	folder.Parent = frame;
	// A layout that a StyleSheet makes cannot be taken out.
	const styledLayout =
		readModifier(frame, "UIListLayout", "Padding") ?? readModifier(frame, "UIGridLayout", "CellSize");
	return { design, canvasSize, folder, holder: styledLayout ? folder : frame };
}
