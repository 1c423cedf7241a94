import type { State } from "@rbxts/inlay-core";

import { ask } from "./attempt";
import { isShownAt, isSolid, isWithin, lineageOf, objectsAt } from "./engine/hit-test";
import { Tally } from "./engine/tally";
import type { Point } from "./logic/geometry";
import type { Filter, Parcel } from "./payload";
import type { DropZoneOptions } from "./types";

/** A drop zone, as drags see it. */
export interface Zone {
	readonly gui: GuiObject;
	readonly accepts?: Filter;
	readonly onDrop: DropZoneOptions<unknown>["onDrop"];
	/** The drags that are over it. */
	readonly visitors: Set<ZoneSearch>;
	readonly hovered: State<boolean>;
}

/** The enabled zones of each object, oldest first. */
export const zonesOf = new Map<GuiObject, Zone[]>();

/** Draggables with a payload. They rest on zones, and so do not count as covering them. */
export const cargo = new Tally();

/** Finds the zone under one drag, and keeps `hovered` up to date. */
export class ZoneSearch {
	zone?: Zone;
	/** Zones whose test failed with an error, which is reported once for each drag. */
	private readonly broken = new Set<Zone>();

	constructor(
		private readonly dragged: GuiObject,
		readonly parcel: Parcel | undefined,
	) {}

	/** The frontmost zone at the point that accepts the payload and is not covered. */
	find(point: Point): Zone | undefined {
		if (zonesOf.isEmpty()) return undefined;
		const inFront: GuiObject[] = [];
		for (const object of objectsAt(this.dragged, point)) {
			if (isWithin(object, this.dragged)) continue;
			const zone = zonesOf.get(object)?.find((candidate) => this.isAcceptedBy(candidate));
			if (zone && isShownAt(object, point) && !inFront.some((other) => covers(other, object, point))) return zone;
			inFront.push(object);
		}
		return undefined;
	}

	/** Leaves the current zone for another, or for none. */
	enter(zone: Zone | undefined): void {
		const previous = this.zone;
		if (zone === previous) return;
		this.zone = zone;
		previous?.visitors.delete(this);
		zone?.visitors.add(this);
		previous?.hovered.set(!previous.visitors.isEmpty());
		zone?.hovered.set(!zone.visitors.isEmpty());
	}

	private isAcceptedBy(zone: Zone): boolean {
		const { accepts } = zone;
		const { parcel } = this;
		if (!accepts) return true;
		if (!parcel || parcel.kind !== accepts.kind || this.broken.has(zone)) return false;
		const { test } = accepts;
		if (!test) return true;
		const passed = ask(zone.gui, "the test given to where", () => !!test(parcel.value));
		if (passed === undefined) this.broken.add(zone);
		return passed === true;
	}
}

function covers(object: GuiObject, zone: GuiObject, point: Point): boolean {
	if (isWithin(object, zone) || !isSolid(object) || !isShownAt(object, point)) return false;
	return !lineageOf(object).some((part) => cargo.has(part) && !isWithin(zone, part));
}
