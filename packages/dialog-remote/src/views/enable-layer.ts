import { readStyled, saveProperty } from "@rbxts/inlay-core";
import { CountedSet } from "@rbxts/inlay-core/out/gui";

/** Frames on different channels may share a ScreenGui. */
const enabled = new CountedSet();

function showsAnythingBut(frame: GuiObject, parent: Instance): boolean {
	return parent.GetChildren().some((child) => {
		if (child === frame) return false;
		if (!child.IsA("GuiObject") || child.IsAncestorOf(frame)) return showsAnythingBut(frame, child);
		return readStyled(child, "Visible");
	});
}

/** Enables the frame's ScreenGui until the current owner ends, unless that would bring anything else on screen. */
export function enableLayerOf(frame: GuiObject): void {
	const layer = frame.FindFirstAncestorWhichIsA("LayerCollector");
	if (!layer) return;
	if (!enabled.has(layer) && (layer.Enabled || showsAnythingBut(frame, layer))) return;
	enabled.add(layer, () => {
		const restore = saveProperty(layer, "Enabled");
		layer.Enabled = true;
		return restore;
	});
}
