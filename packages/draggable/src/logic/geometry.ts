//!optimize 2

/** A point, a size or a direction. Plain numbers keep a pointer move free of engine calls. */
export interface Point {
	readonly x: number;
	readonly y: number;
}

/** A rectangle, turned clockwise about its centre by `rotation` degrees. */
export interface Box {
	readonly center: Point;
	readonly size: Point;
	readonly rotation: number;
}

/** The room that a parent offers. Its unit is one pixel of a child's `Position` offset. */
export interface Space {
	/** Where its top left corner is on screen. */
	readonly origin: Point;
	readonly rotation: number;
	/** Screen pixels to one unit. */
	readonly scale: number;
	readonly size: Point;
}

/** The shape of a dragged object, in its parent's space. */
export interface Body {
	readonly size: Point;
	readonly anchor: Point;
	readonly rotation: number;
}

/** The origin, or no movement. */
export const ZERO: Point = { x: 0, y: 0 };

/** `a + b`. */
export function add(a: Point, b: Point): Point {
	return { x: a.x + b.x, y: a.y + b.y };
}

/** `a - b`. */
export function subtract(a: Point, b: Point): Point {
	return { x: a.x - b.x, y: a.y - b.y };
}

/** `point * factor`. */
export function times(point: Point, factor: number): Point {
	return { x: point.x * factor, y: point.y * factor };
}

/** How far apart two points are. */
export function distance(a: Point, b: Point): number {
	return math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** Turns a point clockwise about the origin. */
export function rotate(point: Point, degrees: number): Point {
	if (degrees === 0) return point;
	const cos = math.cos(math.rad(degrees));
	const sin = math.sin(math.rad(degrees));
	return { x: point.x * cos - point.y * sin, y: point.x * sin + point.y * cos };
}

/** Whether the point is in the box. */
export function contains(box: Box, point: Point): boolean {
	const { x, y } = rotate(subtract(point, box.center), -box.rotation);
	return math.abs(x) <= box.size.x / 2 && math.abs(y) <= box.size.y / 2;
}

/** Converts a point on screen into the space. */
export function toLocal({ origin, rotation, scale }: Space, point: Point): Point {
	return rotate({ x: (point.x - origin.x) / scale, y: (point.y - origin.y) / scale }, -rotation);
}

/** Converts a point in the space to the screen. */
export function toScreen(space: Space, point: Point): Point {
	return add(space.origin, rotate(times(point, space.scale), space.rotation));
}

/** The way from a body's anchor point to its centre. */
export function anchorToCenter({ size, anchor }: Body): Point {
	return { x: (0.5 - anchor.x) * size.x, y: (0.5 - anchor.y) * size.y };
}

/** Names the spot `fromCenter` as a share of the body's size, so that it stays the same spot as the body grows or turns. */
export function spotAt({ size, rotation }: Body, fromCenter: Point): Point {
	const { x, y } = rotate(fromCenter, -rotation);
	return { x: x / math.max(size.x, 1), y: y / math.max(size.y, 1) };
}

/** The way from a body's anchor point to one of its spots. */
export function anchorToSpot(body: Body, spot: Point): Point {
	const fromCenter = { x: spot.x * math.max(body.size.x, 1), y: spot.y * math.max(body.size.y, 1) };
	return add(anchorToCenter(body), rotate(fromCenter, body.rotation));
}
