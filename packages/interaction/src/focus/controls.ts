import { readStyled } from "@rbxts/inlay-core";
import {
	boxOf,
	cheapest,
	contains,
	distance,
	isInteractable,
	isShown,
	isShownAt,
	isWithin,
	withAncestors,
} from "@rbxts/inlay-core/out/gui";
import type { Box, Point } from "@rbxts/inlay-core/out/gui";

/** Where the selection was. It still says something once the control has gone. */
export interface Place {
	readonly control: GuiObject;
	/** Innermost first. */
	readonly ancestors: ReadonlyArray<GuiObject>;
	center: Point;
}

/** Whether the GUI is shown in PlayerGui, which is where the engine can select. */
export function isShownToPlayer(gui: GuiBase2d): boolean {
	if (!gui.FindFirstAncestorOfClass("PlayerGui")) return false;
	return gui.IsA("GuiObject") ? isShown(gui) : readStyled(gui as LayerCollector, "Enabled");
}

/** Whether a control of the window could be selected once it is in view. */
export function isUsable(control: GuiObject, window: GuiBase2d): boolean {
	return (
		isWithin(control, window) && readStyled(control, "Selectable") && isShown(control) && isInteractable(control)
	);
}

/** Whether the control's middle can be seen. The engine drops a selection that is off screen. */
export function isInView(control: GuiObject): boolean {
	const { center } = boxOf(control);
	if (!isShownAt(control, center)) return false;
	if (!control.FindFirstAncestorWhichIsA("LayerCollector")!.IsA("ScreenGui")) return true;
	const { Min, Max } = game.GetService("GuiService").GetInsetArea(Enum.ScreenInsets.None);
	return center.x >= Min.X && center.x <= Max.X && center.y >= Min.Y && center.y <= Max.Y;
}

/** Scrolls the lists around a control, if they hide it, so that it is in their middle. */
export function scrollTo(control: GuiObject): void {
	for (const list of withAncestors(control)) {
		if (list === control || !list.IsA("ScrollingFrame")) continue;
		const [view, { center }] = [boxOf(list), boxOf(control)];
		if (contains(view, center)) continue;
		const moved = list.CanvasPosition.add(new Vector2(center.x - view.center.x, center.y - view.center.y));
		list.CanvasPosition = moved.Min(list.AbsoluteCanvasSize.sub(list.AbsoluteWindowSize)).Max(Vector2.zero);
	}
}

/** The usable controls of a window, without those that it has scrolled or clipped away. */
export function controlsIn(window: GuiBase2d): GuiObject[] {
	const controls: GuiObject[] = [];
	function visit(instance: Instance, clips: ReadonlyArray<Box>): void {
		if (instance.IsA("GuiObject")) {
			if (!readStyled(instance, "Visible") || !readStyled(instance, "Interactable")) return;
			if (readStyled(instance, "Selectable")) {
				const { center } = boxOf(instance);
				if (clips.every((clip) => contains(clip, center))) controls.push(instance);
			}
			if (readStyled(instance, "ClipsDescendants")) clips = [...clips, boxOf(instance)];
		} else if (instance !== window && !instance.IsA("Folder")) return;
		for (const child of instance.GetChildren()) visit(child, clips);
	}
	visit(window, []);
	return controls;
}

/** The control of the lowest `SelectionOrder`, and of several the top left one. */
export function firstOf(controls: ReadonlyArray<GuiObject>): GuiObject | undefined {
	const orderOf = (control: GuiObject): number => readStyled(control, "SelectionOrder");
	const lowest = controls.reduce((least, control) => math.min(least, orderOf(control)), math.huge);
	const earliest = controls.filter((control) => orderOf(control) === lowest);
	return cheapest(earliest, ({ AbsolutePosition: corner }) => corner.X + corner.Y);
}

/** The control nearest to a place. One in the same row or list comes before a nearer one outside it. */
export function neighbourOf({ ancestors, center }: Place, controls: ReadonlyArray<GuiObject>): GuiObject | undefined {
	// A pixel further on, so that the next row wins a tie with the one before.
	const target = { x: center.x + 1, y: center.y + 1 };
	const group = ancestors.find((ancestor) => controls.some((control) => control.IsDescendantOf(ancestor)));
	const near = group ? controls.filter((control) => control.IsDescendantOf(group)) : controls;
	return cheapest(near, (control) => distance(boxOf(control).center, target));
}
