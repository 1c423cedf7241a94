import { add, boxOf, isWithin, rotate, subtract, times, ZERO } from "@rbxts/inlay-core/out/gui";
import type { Box, Point } from "@rbxts/inlay-core/out/gui";

import { flowOf, inLayoutOrder } from "./engine/layout-order";
import type { Placeholder } from "./engine/placeholder";
import { scrollIntoView } from "./engine/scrolling";
import type { HeldPoint } from "./held-point";
import { anchorToCenter, toLocal, toScreen } from "./logic/geometry";
import { centerInPlaceOf, isAwayFrom, nearestPlace, nextPlace } from "./logic/places";
import type { Flow, Place } from "./logic/places";

interface Arrangement {
	readonly flow: Flow;
	/** The children but for the gaps, in the layout's order. */
	readonly others: GuiObject[];
	readonly gap: Box;
	/** The gap's own place, and then one for each item. */
	readonly places: Place[];
}

/**
 * One drag in a sortable list. Only the placeholder moves, and the list is read afresh each time, so the game may
 * change it at any moment.
 */
export class Sorting {
	/** The move that a release would make now, counted in items. */
	from = 0;
	to = 0;

	constructor(
		private readonly container: GuiObject,
		private readonly isItem: (child: GuiObject) => boolean,
		private readonly placeholder: Placeholder,
		private readonly held: HeldPoint,
	) {}

	/** Opens the gap under the held object. Away from the list, or over a drop zone that is not around it, it goes home. */
	update(pointer: Point, zone: GuiObject | undefined): void {
		const { container, placeholder } = this;
		const { flow, others, gap, places } = this.measure();
		const center = this.centerAt(pointer);
		const isAway = zone ? !isWithin(container, zone) : isAwayFrom(this.boxOf(container), { ...gap, center }, flow);
		const homeIndex = others.filter((other) => placeholder.isBeforeHome(other)).size();
		const index = isAway ? homeIndex : (nearestPlace(places, center, flow) ?? places[0]).index;
		if (index !== places[0].index) placeholder.moveAfter(others[index - 1]);

		const itemsBefore = (limit: number): number =>
			others.filter((other, place) => place < limit && this.isItem(other)).size();
		this.from = itemsBefore(homeIndex);
		this.to = itemsBefore(index);
	}

	/** Brings the next place in a direction on screen into view, and returns the pointer that puts the object there. */
	step(pointer: Point, direction: Point): Point {
		const { space } = this.held.snapshot;
		const { gap, places } = this.measure();
		const { center } = nextPlace(places, gap.center, rotate(direction, -space.rotation)) ?? places[0];
		const target = toScreen(space, center);
		const moved = subtract(target, toScreen(space, this.centerAt(pointer)));
		const scrolled = scrollIntoView(this.container, { ...gap, center: target, size: times(gap.size, space.scale) });
		return add(pointer, subtract(moved, scrolled));
	}

	private measure(): Arrangement {
		const { container } = this;
		const { object, closing } = this.placeholder;
		const flow = flowOf(container);
		const boxes = new Map<GuiObject, Box>();
		const others: GuiObject[] = [];
		// Each child is taken to be where it will be once the slide is over.
		let shift = 0;
		for (const child of inLayoutOrder(container)) {
			const surplus = closing.surplusOf(child);
			if (surplus <= 0) {
				const { center, size } = this.boxOf(child);
				const along = (length: number): Point => ({ ...ZERO, [flow.axis]: length });
				const rest = subtract(center, along(shift + surplus / 2));
				boxes.set(child, { center: rest, size: subtract(size, along(surplus)), rotation: 0 });
				others.push(child);
			}
			shift += surplus;
		}
		const gapIndex = others.indexOf(object);
		others.remove(gapIndex);
		const gap = boxes.get(object) ?? this.boxOf(object);
		const places: Place[] = [{ index: gapIndex, center: gap.center }];
		others.forEach((other, index) => {
			if (!this.isItem(other)) return;
			const center = centerInPlaceOf(boxes.get(other)!, gap, flow);
			places.push({ index: index < gapIndex ? index : index + 1, center });
		});
		return { flow, others, gap, places };
	}

	private centerAt(pointer: Point): Point {
		return add(this.held.anchorFor(pointer), anchorToCenter(this.held.snapshot.shape));
	}

	/** In the container's space, as all else here is. */
	private boxOf(object: GuiObject): Box {
		const { space } = this.held.snapshot;
		const { center, size } = boxOf(object);
		return { center: toLocal(space, center), size: times(size, 1 / space.scale), rotation: 0 };
	}
}
