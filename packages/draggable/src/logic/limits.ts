//!optimize 2
import { add, anchorToCenter, rotate, subtract, times, toLocal } from "./geometry";
import type { Body, Box, Point, Space } from "./geometry";

/** Where an anchor point may be: from `min` to `max`, along axes that are turned by `rotation` degrees. */
export interface Limits {
	readonly min: Point;
	readonly max: Point;
	readonly rotation: number;
}

/** Allows every point. */
export const UNLIMITED: Limits = {
	min: { x: -math.huge, y: -math.huge },
	max: { x: math.huge, y: math.huge },
	rotation: 0,
};

const PARALLEL = 1e-6;
/** How much of the pointer's movement gets through, just past an elastic edge. */
const GIVE = 0.5;

/** The limits that keep a body inside a box on screen. A body that is larger keeps the box covered, as a map does. */
export function limitsWithin(bounds: Box, space: Space, body: Body): Limits {
	const rotation = bounds.rotation - space.rotation;
	const cos = math.abs(math.cos(math.rad(body.rotation - rotation)));
	const sin = math.abs(math.sin(math.rad(body.rotation - rotation)));
	const room = times(bounds.size, 1 / space.scale);
	const slack = {
		x: math.abs(room.x - body.size.x * cos - body.size.y * sin) / 2,
		y: math.abs(room.y - body.size.x * sin - body.size.y * cos) / 2,
	};
	const middle = rotate(subtract(toLocal(space, bounds.center), anchorToCenter(body)), -rotation);
	return { min: subtract(middle, slack), max: add(middle, slack), rotation };
}

/** Cuts limits down to the line through `home` along one axis. */
export function limitsAlong(limits: Limits, axis: keyof Point, home: Point): Limits {
	const from = rotate(home, -limits.rotation);
	const heading = rotate(axis === "x" ? { x: 1, y: 0 } : { x: 0, y: 1 }, -limits.rotation);
	let least = -math.huge;
	let most = math.huge;
	for (const side of ["x", "y"] as const) {
		if (math.abs(heading[side]) < PARALLEL) continue;
		const toMin = (limits.min[side] - from[side]) / heading[side];
		const toMax = (limits.max[side] - from[side]) / heading[side];
		least = math.max(least, math.min(toMin, toMax));
		most = math.min(most, math.max(toMin, toMax));
	}
	if (least > most) return { min: home, max: home, rotation: 0 };
	return { min: { ...home, [axis]: home[axis] + least }, max: { ...home, [axis]: home[axis] + most }, rotation: 0 };
}

/** The nearest point within the limits. */
export function clamp(limits: Limits, point: Point): Point {
	if (limits === UNLIMITED) return point;
	const { min, max, rotation } = limits;
	const { x, y } = rotate(point, -rotation);
	return rotate({ x: math.clamp(x, min.x, max.x), y: math.clamp(y, min.y, max.y) }, rotation);
}

function resist(excess: number, reach: number): number {
	return (excess * GIVE * reach) / (math.abs(excess) * GIVE + reach);
}

/** As `clamp`, but the edges give way, less and less and never as far as `reach`. */
export function stretch(limits: Limits, point: Point, reach: number): Point {
	const edge = clamp(limits, point);
	if (reach === 0) return edge;
	return { x: edge.x + resist(point.x - edge.x, reach), y: edge.y + resist(point.y - edge.y, reach) };
}
