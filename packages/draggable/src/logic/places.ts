import { cheapest, subtract } from "@rbxts/inlay-core/out/gui";
import type { Box, Point } from "@rbxts/inlay-core/out/gui";

/** How a layout fills its parent: along an axis, and if it wraps, line after line. */
export interface Flow {
	readonly axis: keyof Point;
	readonly wraps: boolean;
}

/** Somewhere that the gap in a list can be. */
export interface Place {
	/** How many of the other children come before it. */
	readonly index: number;
	readonly center: Point;
}

/** Makes the nearest line win, however far along it the nearest place is. */
const LINE_WEIGHT = 1e4;

function across(axis: keyof Point): keyof Point {
	return axis === "x" ? "y" : "x";
}

/**
 * Where the gap's centre would be if it took a neighbour's place. That is the same wherever the gap is now, so
 * neighbours of different sizes never swap back and forth under a pointer that is still.
 */
export function centerInPlaceOf(neighbour: Box, gap: Box, { axis, wraps }: Flow): Point {
	const away = subtract(neighbour.center, gap.center);
	if (wraps && math.abs(away[across(axis)]) > gap.size[across(axis)] / 2) return neighbour.center;
	const shift = (math.sign(away[axis]) * (neighbour.size[axis] - gap.size[axis])) / 2;
	return { ...gap.center, [axis]: neighbour.center[axis] + shift };
}

/** The place for an object whose centre is at `point`. Of two that are as near, the first wins. */
export function nearestPlace(places: Place[], point: Point, { axis }: Flow): Place | undefined {
	return cheapest(places, ({ center }) => {
		const away = subtract(center, point);
		return math.round(math.abs(away[across(axis)])) * LINE_WEIGHT + math.abs(away[axis]);
	});
}

/** The next place from `point` in a direction, which is a unit long. */
export function nextPlace(places: Place[], point: Point, direction: Point): Place | undefined {
	return cheapest(places, ({ center }) => {
		const { x, y } = subtract(center, point);
		const ahead = x * direction.x + y * direction.y;
		return ahead >= 1 ? math.round(ahead) * LINE_WEIGHT + math.abs(x * direction.y - y * direction.x) : math.huge;
	});
}

/** Whether an object has been taken away from a container. Going past the end of a single line is not that. */
export function isAwayFrom(container: Box, object: Box, { axis, wraps }: Flow): boolean {
	const away = subtract(object.center, container.center);
	const isPast = (side: keyof Point): boolean =>
		math.abs(away[side]) > container.size[side] / 2 + math.min(object.size.x, object.size.y);
	return isPast(across(axis)) || (wraps && isPast(axis));
}
