import { saveProperty } from "@rbxts/inlay-core";
import { CountedSet } from "@rbxts/inlay-core/out/gui";
import { dialogFrames } from "./dialog-frames";

/** Frames on different channels may share a ScreenGui. */
const enabled = new CountedSet();

function holdsOtherUi(frame: GuiObject, parent: Instance): boolean {
	return parent.GetChildren().some((child) => {
		if (dialogFrames.has(child)) return false;
		return (child.IsA("GuiObject") && !child.IsAncestorOf(frame)) || holdsOtherUi(frame, child);
	});
}

/**
 * Enables the frame's ScreenGui until the current owner ends, unless it holds other UI. Hidden UI counts too: the game
 * may enable the ScreenGui for that meanwhile, which the engine does not signal, and would then lose it.
 */
export function enableLayerOf(frame: GuiObject): void {
	const layer = frame.FindFirstAncestorWhichIsA("LayerCollector");
	if (!layer) return;
	if (!enabled.has(layer) && (layer.Enabled || holdsOtherUi(frame, layer))) return;
	enabled.add(layer, () => {
		const restore = saveProperty(layer, "Enabled");
		layer.Enabled = true;
		return restore;
	});
}
