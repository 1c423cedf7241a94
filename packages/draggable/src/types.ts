import type { Listenable, Readable, Source } from "@rbxts/inlay-core";

import type { Payload } from "./payload";

/** What a dragged object stays inside. A Rect is in the coordinates of `AbsolutePosition`. */
export type DragBounds = "parent" | "screen" | GuiObject | Rect;

/** How a drag ended. */
export interface DragEndInfo {
	/** The pointer's velocity in pixels a second. It is zero if the drag was cancelled. */
	readonly velocity: Vector2;
	/** Whether anything but a release ended it. The object is then back where it started, unless an animation took it. */
	readonly cancelled: boolean;
	/** The drop zone that took it, if one did. */
	readonly zone?: GuiObject;
}

/**
 * Options of `draggable`. Pointers are in the coordinates of `AbsolutePosition`. `grid`, `snapRadius` and `elastic` are in
 * the units of a Position offset, so a UIScale scales them.
 */
export interface DraggableOptions<Gui extends GuiObject = GuiObject> {
	/** Turning this off cancels a drag. The default is `true`. */
	readonly enabled?: Source<boolean>;
	/** The part to drag it by, such as a title bar. The default is the object itself. */
	readonly handle?: Source<GuiObject | undefined>;
	/**
	 * With `false`, Position is never written, and `position` says where the object would be. Writing Position then does
	 * not stop its inertia, so call `cancel()` first.
	 */
	readonly move?: boolean;
	/**
	 * Drags it above everything, out of its layout and clipping frame, and never writes Position. `"ghost"` drags a copy
	 * and leaves the object in place, and a function makes the ghost. It is back in its place before `onDrop`.
	 * `position`, `axis`, `bounds` and `grid` go on referring to its own parent.
	 */
	readonly lift?: boolean | "ghost" | ((gui: Gui) => GuiObject);
	/** Moves only along this axis of the parent. */
	readonly axis?: Source<"x" | "y" | undefined>;
	/**
	 * Keeps the whole object inside. One that is larger keeps them covered, as a map does. `"parent"` is inside its
	 * UIPadding, and a ScrollingFrame's whole canvas. `"screen"` follows the ScreenGui's insets.
	 *
	 * If they shrink after a drag, as when a phone is turned, the object is pulled back in, and it returns when there is
	 * room again. One that other code has moved outside is left there. Bounds with `AutomaticSize` or
	 * `AutomaticCanvasSize` keep their size until the object rests, and the edges that would grow are not elastic.
	 */
	readonly bounds?: Source<DragBounds | undefined>;
	/** The pixels that a press must travel to become a drag. The default is 4, or 10 for a finger. */
	readonly threshold?: Source<number | undefined>;
	/** The seconds that a finger must rest on it to pick it up. One that moves sooner scrolls. The default is 0. */
	readonly holdDelay?: Source<number | undefined>;
	/** Moves in steps of this size, counted from the parent's corner. */
	readonly grid?: Source<number | Vector2 | undefined>;
	/** Positions to settle on after a release. The nearest wins. */
	readonly snapPoints?: Source<ReadonlyArray<UDim2> | undefined>;
	/** Ignores snap points that are farther away than this. The default is no limit. */
	readonly snapRadius?: Source<number | undefined>;
	/**
	 * Slides on after a release, as far as its velocity goes in this many seconds. `true` is 0.2. It stops at a new press
	 * and when other code writes Position, and a drop on a zone has none.
	 */
	readonly inertia?: Source<boolean | number | undefined>;
	/** Lets it be pulled up to this far past its bounds, and spring back. `true` is 48. */
	readonly elastic?: Source<boolean | number | undefined>;
	/** Returns the Position to use, after the other options and also during inertia. It must not yield. */
	readonly constrain?: (position: UDim2, gui: Gui) => UDim2;
	/** What it carries to drop zones, from `kind.of(value)`. It is read as a drag starts. */
	readonly payload?: Source<Payload | undefined>;
	/** The button that picks up and drops the selected handle. The default is `ButtonA`, and `false` is none. */
	readonly gamepadButton?: Enum.KeyCode | false;
	/** Called once as a press becomes a drag, with the point that was pressed. Return `false` to refuse it. */
	readonly onDragStart?: (gui: Gui, startPosition: UDim2, pointer: Vector2) => unknown;
	/**
	 * Called after each move, with the pointer's movement since the previous event, which is zero if only the surroundings
	 * moved. It may adjust Position, but the object then stays where it is released: beside `inertia`, `elastic` or
	 * `snapPoints`, use `constrain`.
	 */
	readonly onDrag?: (gui: Gui, delta: Vector2, pointer: Vector2) => void;
	/** Called exactly once for each drag that started. */
	readonly onDragEnd?: (gui: Gui, pointer: Vector2, info: DragEndInfo) => void;
}

/** What `draggable` returns. */
export interface Draggable<Gui extends GuiObject = GuiObject> {
	/** Whether the player is holding it. It is `false` during inertia. */
	readonly dragging: Readable<boolean>;
	/** The object's Position, or with `move: false` or `lift`, where dragging last put it. Only the offset changes. */
	readonly position: Readable<UDim2>;
	/** In pixels a second: the pointer's during a drag, the object's during inertia, and otherwise zero. */
	readonly velocity: Readable<Vector2>;
	/** Fires after the option of this name, unless that refused the drag. */
	readonly onDragStart: Listenable<[gui: Gui, startPosition: UDim2, pointer: Vector2]>;
	/** Fires after the option of this name. */
	readonly onDrag: Listenable<[gui: Gui, delta: Vector2, pointer: Vector2]>;
	/** Fires after the option of this name. */
	readonly onDragEnd: Listenable<[gui: Gui, pointer: Vector2, info: DragEndInfo]>;
	/** Ends a drag and puts the object back, or stops its inertia. */
	cancel(): void;
	/** Cancels, and disconnects everything. The object stays where the last finished drag left it. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}

/** Options of `dropZone`, for a zone that is given payloads of type `T`. */
export interface DropZoneOptions<T> {
	/** The default is `true`. */
	readonly enabled?: Source<boolean>;
	/** Called when a drag is released on the zone, before its `onDragEnd`. */
	readonly onDrop?: (payload: T, dragged: GuiObject, pointer: Vector2) => void;
}

/** What `dropZone` returns. */
export interface DropZone {
	/** Whether a drag would land here if it were released now. */
	readonly hovered: Readable<boolean>;
	/** Stops taking drops. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}

/** Options of `sortable`. */
export interface SortableOptions {
	/**
	 * Called when a child is dropped in a new place. Remove the item at `from`, then insert it at `to`. Both count from
	 * 0, among the visible children that have a handle, as the list is at the drop. A drop well to the side of the list
	 * moves nothing.
	 */
	readonly onReorder: (from: number, to: number, child: GuiObject) => void;
	/** Turning this off cancels a drag. The default is `true`. */
	readonly enabled?: Source<boolean>;
	/** The part to drag a child by. A child without one, such as a heading, is not an item. The default is the child. */
	readonly handle?: (child: GuiObject) => GuiObject | undefined;
	/** The seconds that a finger must rest on a child. The default is 0.3 where that finger could also scroll, or else 0. */
	readonly holdDelay?: Source<number | undefined>;
	/** What a child carries to drop zones, read as a drag starts. One outside the list that takes it prevents the move. */
	readonly payload?: (child: GuiObject) => Payload | undefined;
	/** The button that picks up and drops the selected child. The default is `ButtonA`, and `false` is none. */
	readonly gamepadButton?: Enum.KeyCode | false;
}

/** What `sortable` returns. */
export interface Sortable {
	/** The child that the player is holding, if any. */
	readonly dragging: Readable<GuiObject | undefined>;
	/** Ends a drag, and reports no move. */
	cancel(): void;
	/** Cancels, and disconnects everything. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}
