import { readStyled, saveProperty } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { boxOf, CountedSet, toPoint, turnOff, withAncestors } from "@rbxts/inlay-core/out/gui";
import type { Box, Point } from "@rbxts/inlay-core/out/gui";

import { toVector } from "./convert";

/** A vertical bar takes from the width, and a horizontal one from the height. */
const INSETS = [
	["x", "VerticalScrollBarInset"],
	["y", "HorizontalScrollBarInset"],
] as const;

const stilled = new CountedSet();

/** How much of a frame's width and height its scroll bars take. */
export function scrollBarSizeOf(frame: ScrollingFrame): Point {
	return toPoint(frame.AbsoluteSize.sub(frame.AbsoluteWindowSize));
}

function allowsAxis(frame: ScrollingFrame, axis: keyof Point): boolean {
	const otherAxisOnly = axis === "x" ? Enum.ScrollingDirection.Y : Enum.ScrollingDirection.X;
	return readStyled(frame, "ScrollingDirection") !== otherAxisOnly;
}

/** Whether the object scrolls along an axis under a finger or by its bar, which it does without being `Active`. */
export function canScroll(gui: GuiObject, axis: keyof Point): boolean {
	if (!gui.IsA("ScrollingFrame") || !readStyled(gui, "ScrollingEnabled") || !allowsAxis(gui, axis)) return false;
	return toPoint(gui.AbsoluteCanvasSize.sub(gui.AbsoluteSize))[axis] >= 1;
}

/** The largest `CanvasPosition` that the game lets the player reach. */
export function scrollRangeOf(frame: ScrollingFrame): Point {
	const isEnabled = readStyled(frame, "ScrollingEnabled") || stilled.has(frame);
	const spare = toPoint(frame.AbsoluteCanvasSize.sub(frame.AbsoluteWindowSize));
	const along = (axis: keyof Point): number => (isEnabled && allowsAxis(frame, axis) ? math.max(spare[axis], 0) : 0);
	return { x: along("x"), y: along("y") };
}

/** Scrolls along one axis as far as the frame allows, and returns how far that was. */
export function scrollBy(frame: ScrollingFrame, axis: keyof Point, pixels: number): number {
	const range = scrollRangeOf(frame)[axis];
	if (pixels === 0 || range === 0) return 0;
	const from = toPoint(frame.CanvasPosition);
	frame.CanvasPosition = toVector({ ...from, [axis]: math.clamp(from[axis] + pixels, 0, range) });
	return toPoint(frame.CanvasPosition)[axis] - from[axis];
}

/** Scrolls `container` and the frames around it just enough to show a box that is in it, and returns how far in all. */
export function scrollIntoView(container: GuiObject, box: Box): Point {
	const scrolled = { x: 0, y: 0 };
	for (const frame of withAncestors(container)) {
		if (!frame.IsA("ScrollingFrame")) continue;
		const { center, size } = boxOf(frame);
		for (const axis of ["x", "y"] as const) {
			const offset = box.center[axis] - scrolled[axis] - center[axis];
			const slack = math.max(size[axis] - box.size[axis], 0) / 2;
			scrolled[axis] += scrollBy(frame, axis, offset - math.clamp(offset, -slack, slack));
		}
	}
	return scrolled;
}

/** Turning scrolling off hides the bars, so the room that they took is kept and the content does not spread into it. */
function keepRoomOfBars(frame: ScrollingFrame): Dispose {
	const restores: Dispose[] = [];
	const barSize = scrollBarSizeOf(frame);
	for (const [axis, inset] of INSETS) {
		if (barSize[axis] <= 0 || readStyled(frame, inset) !== Enum.ScrollBarInset.ScrollBar) continue;
		restores.push(saveProperty(frame, inset));
		frame[inset] = Enum.ScrollBarInset.Always;
	}
	return () => restores.forEach((restore) => restore());
}

interface TouchedList {
	readonly frame: ScrollingFrame;
	readonly positionAtTouch: Vector2;
	scrolledByFinger?: Vector2;
}

/** The ScrollingFrames around a handle that a finger is on. Either they scroll or the object is dragged. */
export class TouchedLists {
	private readonly lists: TouchedList[] = [];

	constructor(handle: GuiObject) {
		for (const frame of withAncestors(handle)) {
			if (frame.IsA("ScrollingFrame")) this.lists.push({ frame, positionAtTouch: frame.CanvasPosition });
		}
	}

	canScroll(axis: keyof Point): boolean {
		return this.lists.some(({ frame }) => canScroll(frame, axis));
	}

	/** Notes how far each list went with the finger. One that went farther than the finger was scrolled by the game. */
	noteScrolling(fingerDistance: number): void {
		for (const list of this.lists) {
			const scrolled = list.frame.CanvasPosition.sub(list.positionAtTouch);
			if (scrolled.Magnitude > 0 && scrolled.Magnitude <= fingerDistance + 1) list.scrolledByFinger = scrolled;
		}
	}

	/** Undoes what `noteScrolling` found, and keeps fingers from scrolling until the current scope ends. */
	holdStill(): void {
		for (const { frame, scrolledByFinger } of this.lists) {
			if (scrolledByFinger) frame.CanvasPosition = frame.CanvasPosition.sub(scrolledByFinger);
			if (stilled.has(frame) || readStyled(frame, "ScrollingEnabled")) {
				stilled.add(frame, () => keepRoomOfBars(frame));
				turnOff(frame, "ScrollingEnabled");
			}
		}
	}
}
