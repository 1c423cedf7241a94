import { add, rotate, subtract, times, toScreen, ZERO } from "../logic/geometry";
import type { Body, Box, Point, Space } from "../logic/geometry";
import type { DragBounds } from "../types";
import { toPoint } from "./convert";

/** Keeps the arithmetic finite while a UIScale passes through zero. */
const LEAST_SCALE = 1e-3;

/** Where an object is on screen. */
export function boxOf(object: GuiBase2d): Box {
	const size = toPoint(object.AbsoluteSize);
	return { center: add(toPoint(object.AbsolutePosition), times(size, 0.5)), size, rotation: object.AbsoluteRotation };
}

function boxOfRect(rect: Rect): Box {
	const size = { x: rect.Width, y: rect.Height };
	return { center: add(toPoint(rect.Min), times(size, 0.5)), size, rotation: 0 };
}

function scaleAbove(gui: GuiObject): number {
	let scale = 1;
	for (let above = gui.Parent; above; above = above.Parent) {
		if (above.IsA("GuiBase2d")) scale *= above.FindFirstChildOfClass("UIScale")?.Scale ?? 1;
		if (above.IsA("LayerCollector")) break;
	}
	return math.max(scale, LEAST_SCALE);
}

function paddingOf(parent: GuiBase2d, size: Point, scale: number): [start: Point, finish: Point] {
	const padding = parent.FindFirstChildOfClass("UIPadding");
	if (!padding) return [ZERO, ZERO];
	const resolve = (x: UDim, y: UDim): Point => ({
		x: size.x * x.Scale + scale * x.Offset,
		y: size.y * y.Scale + scale * y.Offset,
	});
	return [resolve(padding.PaddingLeft, padding.PaddingTop), resolve(padding.PaddingRight, padding.PaddingBottom)];
}

/** The space that an object's Position is in. It reads only ancestors, which moving the object does not make stale. */
export function spaceOf(gui: GuiObject): Space {
	const parent = gui.FindFirstAncestorWhichIsA("GuiBase2d");
	if (!parent) return { origin: ZERO, rotation: 0, scale: 1, size: ZERO };
	const { center, size, rotation } = boxOf(parent);
	const scale = scaleAbove(gui);
	const scrolls = parent.IsA("ScrollingFrame");
	const surface = scrolls ? toPoint(parent.AbsoluteCanvasSize.Max(parent.AbsoluteWindowSize)) : size;
	const [start, finish] = paddingOf(parent, surface, scale);
	const corner = subtract(start, add(times(size, 0.5), scrolls ? toPoint(parent.CanvasPosition) : ZERO));
	return {
		origin: add(center, rotate(corner, rotation)),
		rotation,
		scale,
		size: times(subtract(surface, add(start, finish)), 1 / scale),
	};
}

/** An object's shape in its space. */
export function bodyOf(gui: GuiObject, space: Space): Body {
	const size = times(toPoint(gui.AbsoluteSize), 1 / space.scale);
	return { size, anchor: toPoint(gui.AnchorPoint), rotation: gui.Rotation };
}

/** The part of the display that an object's ScreenGui covers. */
export function screenOf(gui: GuiObject): Box {
	const insets = gui.FindFirstAncestorWhichIsA("ScreenGui")?.ScreenInsets ?? Enum.ScreenInsets.CoreUISafeInsets;
	return boxOfRect(game.GetService("GuiService").GetInsetArea(insets));
}

/** Where the `bounds` option is on screen. */
export function boxOfBounds(bounds: DragBounds, gui: GuiObject, space: Space): Box {
	if (bounds === "screen") return screenOf(gui);
	if (bounds !== "parent") return typeIs(bounds, "Rect") ? boxOfRect(bounds) : boxOf(bounds);
	const { size, scale, rotation } = space;
	return { center: toScreen(space, times(size, 0.5)), size: times(size, scale), rotation };
}

/** The layout that overrides an object's Position, if there is one. */
export function layoutOver(gui: GuiObject): Instance | undefined {
	return gui.Parent?.FindFirstChildWhichIsA("UIGridStyleLayout");
}
