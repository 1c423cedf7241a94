import { onCleanup } from "@rbxts/inlay-core";

import { isShown, lineageOf } from "./hit-test";

/** Calls `interrupt` when the player can no longer be dragging the object, until the current scope ends. */
export function watchInterruptions(gui: GuiObject, interrupt: () => void): void {
	const check = (): void => {
		if (!isShown(gui)) interrupt();
	};
	onCleanup(game.GetService("UserInputService").WindowFocusReleased.Connect(interrupt));
	onCleanup(game.GetService("GuiService").MenuOpened.Connect(interrupt));
	onCleanup(gui.AncestryChanged.Connect(check));
	for (const object of lineageOf(gui)) onCleanup(object.GetPropertyChangedSignal("Visible").Connect(check));
	const layer = gui.FindFirstAncestorWhichIsA("LayerCollector");
	if (layer) onCleanup(layer.GetPropertyChangedSignal("Enabled").Connect(check));
}

/** Calls `changed` when the object's parent moves, resizes, scrolls or is replaced, until the current scope ends. */
export function watchSpace(gui: GuiObject, changed: () => void): void {
	onCleanup(gui.AncestryChanged.Connect(changed));
	const parent = gui.FindFirstAncestorWhichIsA("GuiBase2d");
	if (!parent) return;
	for (const name of ["AbsolutePosition", "AbsoluteSize", "AbsoluteRotation"] as const) {
		onCleanup(parent.GetPropertyChangedSignal(name).Connect(changed));
	}
	if (parent.IsA("ScrollingFrame")) onCleanup(parent.GetPropertyChangedSignal("CanvasPosition").Connect(changed));
}
