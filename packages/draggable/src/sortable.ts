import { callSafely, checkType, onCleanup, openScope, parentOf, read, runBehavior, state } from "@rbxts/inlay-core";
import type { Dispose, State } from "@rbxts/inlay-core";
import { withAncestors } from "@rbxts/inlay-core/out/gui";

import { callWithoutYield } from "./call-without-yield";
import { attach } from "./draggable";
import { DraggableState } from "./draggable-state";
import { objectsIn } from "./engine/layout-order";
import { hasLayout } from "./engine/modifiers";
import { canScroll } from "./engine/scrolling";
import { isSpacer } from "./engine/spacers";
import { checkArguments } from "./options";
import { PACKAGE } from "./package-name";
import { Sorting } from "./sorting";
import type { DragEndInfo, Draggable, DraggableOptions, Sortable, SortableOptions } from "./types";

const DEFAULT_HOLD_SECONDS = 0.3;

interface Child {
	/** Without a handle, the child is no item. */
	readonly handle: State<GuiObject | undefined>;
	drag?: Draggable;
	stop?: Dispose;
}

/** Keeps a draggable on each child of a container. */
class SortableList {
	readonly dragging = state<GuiObject>();
	private readonly children = new Map<GuiObject, Child>();
	private sorting?: Sorting;
	private hasEnded = false;
	private hasWarned = false;

	constructor(
		private readonly container: GuiObject,
		private readonly options: SortableOptions,
	) {}

	/** Follows the children until the current scope ends. */
	start(): void {
		const { container, children } = this;
		onCleanup(() => {
			this.hasEnded = true;
			for (const [, { stop }] of children) stop?.();
		});
		onCleanup(container.ChildAdded.Connect((child) => this.add(child)));
		onCleanup(container.ChildRemoved.Connect((child) => this.dropIfGone(child as GuiObject)));
		for (const child of objectsIn(container)) this.add(child);
	}

	cancel(): void {
		const dragged = this.dragging.peek();
		if (dragged) this.children.get(dragged)?.drag?.cancel();
	}

	private add(gui: Instance): void {
		const { children } = this;
		if (this.hasEnded || gui.Parent !== this.container || !gui.IsA("GuiObject")) return;
		if (children.has(gui) || isSpacer(gui)) return;
		const child: Child = { handle: state(this.findHandle(gui)) };
		children.set(gui, child);
		child.stop = runBehavior(gui, () => {
			onCleanup(() => children.delete(gui));
			// A child may come before its descendants do.
			if (this.options.handle)
				onCleanup(gui.DescendantAdded.Connect(() => child.handle.set(this.findHandle(gui))));
			const draggable = new DraggableState(gui, this.optionsFor(gui, child), (placeholder, held) => {
				this.sorting = new Sorting(this.container, (other) => this.isItem(other), placeholder, held);
				return this.sorting;
			});
			draggable.started.Connect(() => this.dragging.set(gui));
			child.drag = attach(draggable);
		});
	}

	/** A child that is lifted, or is being added again to settle a tie, has not gone. */
	private dropIfGone(gui: GuiObject): void {
		const { container } = this;
		if (parentOf(gui) !== container && !gui.IsDescendantOf(container)) this.children.get(gui)?.stop?.();
	}

	private isItem(gui: GuiObject): boolean {
		// Under deferred signals, a child may be there before its ChildAdded.
		if (!this.children.has(gui)) this.add(gui);
		return this.children.get(gui)?.handle.peek() !== undefined;
	}

	private findHandle(gui: GuiObject): GuiObject | undefined {
		const { handle } = this.options;
		return handle ? callWithoutYield(gui, "handle", () => handle(gui)) : gui;
	}

	private optionsFor(gui: GuiObject, { handle }: Child): DraggableOptions {
		const { enabled = true, holdDelay, gamepadButton, payload } = this.options;
		return {
			lift: true,
			handle,
			enabled: () => handle.get() !== undefined && read(enabled),
			holdDelay:
				holdDelay ?? ((): number => (handle.peek() === gui && this.scrolls() ? DEFAULT_HOLD_SECONDS : 0)),
			gamepadButton,
			payload: payload && ((): ReturnType<typeof payload> => payload(gui)),
			onDragStart: () => this.mayStart(gui),
			onDragEnd: (_, __, info) => this.finish(gui, info),
		};
	}

	private scrolls(): boolean {
		return withAncestors(this.container).some((object) => canScroll(object, "x") || canScroll(object, "y"));
	}

	/** Two gaps would leave each other's indices in doubt, so a second finger has to wait. */
	private mayStart(gui: GuiObject): boolean {
		const { container } = this;
		if (this.sorting || gui.Parent !== container) return false;
		if (hasLayout(gui)) return true;
		if (!this.hasWarned) {
			warn(
				`[draggable] ${container.GetFullName()}: it has no layout to sort. Add a UIListLayout or a UIGridLayout.`,
			);
		}
		this.hasWarned = true;
		return false;
	}

	private finish(gui: GuiObject, { cancelled }: DragEndInfo): void {
		const { sorting } = this;
		this.sorting = undefined;
		const hasMoved = sorting && !cancelled && sorting.from !== sorting.to && gui.Parent === this.container;
		if (hasMoved) callSafely(this.options.onReorder, sorting.from, sorting.to, gui);
		this.dragging.set(undefined);
		this.dropIfGone(gui);
	}
}

/**
 * Lets the player reorder the children of a list or grid layout with a mouse, a finger or a gamepad. It only reports
 * the move: `onReorder` changes the game's state, and the order follows from that. It ends with `destroy()`, with the
 * current owner or with the container.
 *
 * Neighbours slide aside in a UIListLayout that neither wraps nor flexes, unless Reduced Motion is on. In other layouts
 * they move at once. Give children different `LayoutOrder`s: a tie can only be kept by parenting the later ones again,
 * which their ancestry events show.
 */
export function sortable(container: GuiObject, options: SortableOptions): Sortable {
	checkArguments("sortable", container, options);
	checkType(PACKAGE, "sortable, onReorder", options.onReorder, "function");
	const list = new SortableList(container, table.clone(options));
	const stop = openScope(() => list.start(), container);
	return {
		dragging: list.dragging,
		cancel(): void {
			list.cancel();
		},
		destroy(): void {
			stop();
		},
		Destroy(): void {
			stop();
		},
	};
}
