//!optimize 2
import { attempt, callSafely } from "@rbxts/inlay-core";
import { subtract, ZERO } from "@rbxts/inlay-core/out/gui";
import type { Point } from "@rbxts/inlay-core/out/gui";

import type { DraggableState } from "./draggable-state";
import { EdgeScroller } from "./edge-scroller";
import { toVector } from "./engine/convert";
import type { HeldPoint } from "./held-point";
import type { Lift } from "./lift";
import type { PayloadValue } from "./payload";
import type { Sorting } from "./sorting";
import { ZoneTracker } from "./zones";

/** A drag that has started: it moves the object and tells the user's code. Any call into that code may end it. */
export class Drag {
	private readonly zones: ZoneTracker;
	private readonly scroller: EdgeScroller;
	private readonly sorting?: Sorting;
	private isOver = false;

	constructor(
		private readonly state: DraggableState,
		private readonly held: HeldPoint,
		payload: PayloadValue | undefined,
		readonly lift: Lift | undefined,
		/** Where the pointer was at the previous event. */
		public lastPointer: Point,
	) {
		this.zones = new ZoneTracker(state.gui, payload);
		if (lift?.placeholder) this.sorting = state.startSorting?.(lift.placeholder, held);
		const roams = payload !== undefined || (lift !== undefined && !this.sorting);
		this.scroller = new EdgeScroller(lift?.home ?? state.gui, this.zones, lastPointer, lift !== undefined, roams);
	}

	/** Scrolls the lists whose edge the pointer is near, and slides a sortable list's children on. */
	step(deltaTime: number): void {
		this.lift?.placeholder?.closing.step(deltaTime);
		this.scroller.step(this.lastPointer, this.held.snapshot, deltaTime);
	}

	/** In a sortable list, has the neighbours make room. It reads them all, so it is not done for each move. */
	sort(): void {
		this.sorting?.update(this.lastPointer, this.zones.hovered?.gui);
	}

	/** In a sortable list, the pointer for the next place in a direction. */
	pointerAfterStep(direction: Point): Point | undefined {
		const pointer = this.sorting?.step(this.lastPointer, direction);
		if (pointer) this.scroller.restartAt(pointer);
		return pointer;
	}

	/** Brings the object and the hovered zone up to date. Returns `false` if a callback failed. */
	follow(pointer: Point): boolean {
		const { held, zones } = this;
		const { writer } = this.state;
		const position = writer.positionFor(held.snapshot, held.anchorFor(pointer));
		if (!position || this.isOver) return false;

		const previous = this.lastPointer;
		const changed = pointer.x !== previous.x || pointer.y !== previous.y || position !== writer.lastWritten;
		this.lastPointer = pointer;
		this.lift?.moveTo(held.snapshot, position);
		if (changed) writer.write(position);
		const zone = zones.find(pointer);
		if (!this.isOver) zones.hover(zone);
		return !changed || this.isOver || this.reportMove(pointer, previous);
	}

	/** Ends with a release. `velocity` is the pointer's, and `canThrow` says whether the object may keep it. */
	drop(velocity: Point, canThrow: boolean): void {
		const { state, held, zones, lastPointer } = this;
		const zone = zones.hovered;
		this.isOver = true;
		zones.hover(undefined);
		state.momentum.start(held.snapshot, held.anchorFor(lastPointer), canThrow && !zone ? velocity : ZERO);
		state.dragging.set(false);
		if (zone?.onDrop) callSafely(zone.onDrop, zones.payload?.value, state.gui, toVector(lastPointer));
		this.reportEnd(velocity, false, zone?.gui);
	}

	/** Ends without a release. `putBack` is called before the user's code hears of it. */
	cancel(putBack: () => void): void {
		const { velocity, dragging } = this.state;
		this.isOver = true;
		this.zones.hover(undefined);
		velocity.set(Vector2.zero);
		putBack();
		dragging.set(false);
		this.reportEnd(ZERO, true);
	}

	private reportMove(pointer: Point, previous: Point): boolean {
		const { gui, options, moved } = this.state;
		const { onDrag } = options;
		if (!onDrag && !moved.hasListeners()) return true;
		const delta = toVector(subtract(pointer, previous));
		const at = toVector(pointer);
		const threw = onDrag !== undefined && attempt(onDrag, gui, delta, at).outcome === "threw";
		if (!this.isOver) moved.fire(gui, delta, at);
		return !threw;
	}

	private reportEnd(velocity: Point, cancelled: boolean, zone?: GuiObject): void {
		const { gui, options, ended } = this.state;
		const at = toVector(this.lastPointer);
		const info = table.freeze({ velocity: toVector(velocity), cancelled, zone });
		if (options.onDragEnd) callSafely(options.onDragEnd, gui, at, info);
		ended.fire(gui, at, info);
	}
}
