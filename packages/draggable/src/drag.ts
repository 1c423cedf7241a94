//!optimize 2
import { callSafely } from "@rbxts/inlay-core";

import { attempt } from "./attempt";
import { toVector } from "./engine/convert";
import type { Grab } from "./grab";
import { subtract, ZERO } from "./logic/geometry";
import type { Point } from "./logic/geometry";
import type { Parts } from "./parts";
import type { Parcel } from "./payload";
import { ZoneSearch } from "./zones";

/** A drag that has started: it moves the object and tells the user's code. Any call into that code may end it. */
export class Drag {
	private readonly search: ZoneSearch;
	private isOver = false;

	constructor(
		private readonly parts: Parts,
		private readonly grab: Grab,
		parcel: Parcel | undefined,
		/** Where the pointer was at the previous event. */
		public reported: Point,
	) {
		this.search = new ZoneSearch(parts.gui, parcel);
	}

	/** Brings the object and the hovered zone up to date. Returns `false` if a callback failed. */
	follow(pointer: Point): boolean {
		const { parts, grab, search } = this;
		const { placement } = parts;
		const position = placement.resolve(grab.stage, grab.anchorFor(pointer));
		if (!position || this.isOver) return false;

		const previous = this.reported;
		const changed = pointer.x !== previous.x || pointer.y !== previous.y || position !== placement.latest;
		this.reported = pointer;
		if (changed) placement.put(position);
		const zone = search.find(pointer);
		if (!this.isOver) search.enter(zone);
		return !changed || this.isOver || this.report(pointer, previous);
	}

	/** Ends with a release. `velocity` is what the pointer had, and `thrown` whether the object keeps it. */
	drop(velocity: Point, thrown: boolean): void {
		const { parts, grab, search, reported } = this;
		const { zone } = search;
		this.isOver = true;
		search.enter(undefined);
		parts.momentum.launch(grab.stage, grab.anchorFor(reported), thrown && !zone ? velocity : ZERO);
		parts.dragging.set(false);
		if (zone?.onDrop) callSafely(zone.onDrop, search.parcel?.value, parts.gui, toVector(reported));
		this.reportEnd(velocity, false, zone?.gui);
	}

	/** Ends without a release, and puts the object back. `restore` may set it moving again. */
	cancel(restore: () => void): void {
		const { placement, velocity, dragging } = this.parts;
		this.isOver = true;
		this.search.enter(undefined);
		placement.put(placement.home);
		velocity.set(Vector2.zero);
		restore();
		dragging.set(false);
		this.reportEnd(ZERO, true);
	}

	private report(pointer: Point, previous: Point): boolean {
		const { gui, options, moved } = this.parts;
		const { onDrag } = options;
		if (!onDrag && !moved.inner) return true;
		const delta = toVector(subtract(pointer, previous));
		const at = toVector(pointer);
		const threw = onDrag !== undefined && attempt(onDrag, gui, delta, at).outcome === "threw";
		if (!this.isOver) moved.fire(gui, delta, at);
		return !threw;
	}

	private reportEnd(velocity: Point, cancelled: boolean, zone?: GuiObject): void {
		const { gui, options, ended } = this.parts;
		const at = toVector(this.reported);
		const info = table.freeze({ velocity: toVector(velocity), cancelled, zone });
		if (options.onDragEnd) callSafely(options.onDragEnd, gui, at, info);
		ended.fire(gui, at, info);
	}
}
