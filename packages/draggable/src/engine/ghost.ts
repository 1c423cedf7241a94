import { describeValue, fail, onCleanup } from "@rbxts/inlay-core";
import { isGuiObject } from "@rbxts/inlay-core/out/gui";

import { PACKAGE } from "../package-name";

/** A copy that only looks the same: its scripts would run a second time. */
export function copyOf(gui: GuiObject): GuiObject {
	const wasArchivable = gui.Archivable;
	gui.Archivable = true;
	const copy = gui.Clone();
	gui.Archivable = wasArchivable;
	for (const part of copy.GetDescendants()) if (part.IsA("BaseScript")) part.Destroy();
	return copy;
}

/** Calls the user's `render`, whose result lasts until the current scope ends. */
export function renderGhost(gui: GuiObject, render: (gui: GuiObject) => GuiObject): GuiObject {
	const ghost: unknown = render(gui);
	if (!isGuiObject(ghost) || ghost === gui || ghost.IsAncestorOf(gui)) {
		fail(PACKAGE, `${gui.GetFullName()}: lift returned ${describeValue(ghost)}. Return a new GuiObject.`);
	}
	onCleanup(ghost);
	return ghost;
}
