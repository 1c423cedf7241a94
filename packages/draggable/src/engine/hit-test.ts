import { contains } from "../logic/geometry";
import type { Point } from "../logic/geometry";
import { boxOf } from "./measure";
import { isSuspended } from "./suspend";

/** Whether `object` is `container` or a descendant of it. */
export function isWithin(object: Instance, container: Instance): boolean {
	return object === container || object.IsDescendantOf(container);
}

/** The object and the GuiObjects around it, innermost first. */
export function lineageOf(gui: GuiObject): GuiObject[] {
	const lineage = [gui];
	for (let above = gui.Parent; above && !above.IsA("LayerCollector"); above = above.Parent) {
		if (above.IsA("GuiObject")) lineage.push(above);
	}
	return lineage;
}

/** Whether the object is in an enabled layer in the game, with nothing hiding it. */
export function isShown(gui: GuiObject): boolean {
	const layer = gui.FindFirstAncestorWhichIsA("LayerCollector");
	if (!layer || !layer.Enabled || !layer.IsDescendantOf(game)) return false;
	return lineageOf(gui).every((object) => object.Visible);
}

/** Whether neither the object nor an ancestor has `Interactable` turned off, other than by a drag. */
export function isInteractable(gui: GuiObject): boolean {
	return lineageOf(gui).every((object) => object.Interactable || isSuspended(object));
}

/** Whether the object is shown, and no ancestor clips the point away. The engine's own list does not promise this. */
export function isShownAt(gui: GuiObject, point: Point): boolean {
	const clips = (object: GuiObject): boolean =>
		object !== gui && object.ClipsDescendants && object.AbsoluteRotation === 0 && !contains(boxOf(object), point);
	return isShown(gui) && !lineageOf(gui).some(clips);
}

/** Whether the object keeps presses for itself. */
export function takesInput(gui: GuiObject): boolean {
	return gui.Active || gui.InputSink !== Enum.InputSink.None || (gui.IsA("TextBox") && gui.TextEditable);
}

/** Whether the object scrolls under a finger or by its bar, which it does without being `Active`. */
export function canScroll(gui: GuiObject): boolean {
	if (!gui.IsA("ScrollingFrame") || !gui.ScrollingEnabled) return false;
	const spare = gui.AbsoluteCanvasSize.sub(gui.AbsoluteWindowSize);
	return math.max(spare.X, spare.Y) >= 1;
}

/** Whether the object shuts the player off from what is behind it. */
export function isSolid(gui: GuiObject): boolean {
	return (gui.BackgroundTransparency === 0 || takesInput(gui)) && isInteractable(gui);
}

/** The objects at a point on the screen that shows `gui`, from front to back. */
export function objectsAt(gui: GuiObject, point: Point): GuiObject[] {
	return gui.FindFirstAncestorWhichIsA("BasePlayerGui")?.GetGuiObjectsAtPosition(point.x, point.y) ?? [];
}
