import { Vector2 } from "../datatypes";

/** 0 is the horizontal axis, and 1 the vertical. */
export type Axis = 0 | 1;

/** A point or a size, in pixels. */
export type Pair = readonly [number, number];

/** An upright rectangle, in the coordinates of `AbsolutePosition`. */
export interface Area {
	readonly position: Pair;
	readonly size: Pair;
}

/** Where an object is: its area, turned about the area's centre. */
export interface Box extends Area {
	/** In degrees, with that of its ancestors. */
	readonly rotation: number;
	/** The product of its own UIScale and those of its ancestors. */
	readonly scale: number;
}

/** No distance on either axis. */
export const ZERO: Pair = [0, 0];

/** Builds a pair axis by axis. */
export function perAxis(valueOn: (axis: Axis) => number): Pair {
	return [valueOn(0), valueOn(1)];
}

/** A `Vector2` or the first two axes of a `Vector3`, as a pair. */
export function pairOf(vector: Vector2 | Vector3): Pair {
	return [vector.X, vector.Y];
}

/** A pair as scripts see it. */
export function vectorOf([x, y]: Pair): Vector2 {
	return new Vector2(x, y);
}

/** The pixels that a `UDim` stands for, in a parent of `extent` whose offsets are multiplied by `scale`. */
export function resolve(length: UDim, extent: number, scale: number): number {
	return extent * length.Scale + scale * length.Offset;
}

/** As `resolve`, on both axes. */
export function resolvePair(lengths: UDim2, extent: Pair, scale: number): Pair {
	return [resolve(lengths.X, extent[0], scale), resolve(lengths.Y, extent[1], scale)];
}

/** The middle of an area. */
export function centerOf({ position, size }: Area): Pair {
	return [position[0] + size[0] / 2, position[1] + size[1] / 2];
}

/** Turns a point clockwise about a pivot. */
export function rotateAbout(point: Pair, pivot: Pair, degrees: number): Pair {
	if (degrees === 0) return point;
	const [cos, sin] = [math.cos(math.rad(degrees)), math.sin(math.rad(degrees))];
	const [x, y] = [point[0] - pivot[0], point[1] - pivot[1]];
	return [pivot[0] + x * cos - y * sin, pivot[1] + x * sin + y * cos];
}

/** Whether the point is in the area. The right and bottom edges are outside. */
export function areaContains({ position, size }: Area, [x, y]: Pair): boolean {
	return x >= position[0] && x < position[0] + size[0] && y >= position[1] && y < position[1] + size[1];
}

/** Whether the point is in the box, as it is turned. */
export function boxContains(box: Box, point: Pair): boolean {
	return areaContains(box, box.rotation === 0 ? point : rotateAbout(point, centerOf(box), -box.rotation));
}

/** What two areas share. Its size is zero on an axis where they do not meet. */
export function intersect(a: Area, b: Area): Area {
	const position = perAxis((axis) => math.max(a.position[axis], b.position[axis]));
	const far = perAxis((axis) => math.min(a.position[axis] + a.size[axis], b.position[axis] + b.size[axis]));
	return { position, size: perAxis((axis) => math.max(far[axis] - position[axis], 0)) };
}

/** The smallest area that holds a turned box. */
export function boundsOf(box: Box): Area {
	if (box.rotation === 0) return box;
	const cos = math.abs(math.cos(math.rad(box.rotation)));
	const sin = math.abs(math.sin(math.rad(box.rotation)));
	const size = perAxis((axis) => box.size[axis] * cos + box.size[1 - axis] * sin);
	const center = centerOf(box);
	return { position: perAxis((axis) => center[axis] - size[axis] / 2), size };
}
