import type { Box, Point } from "@rbxts/inlay-core/out/gui";

import type { Side } from "../types";

/** The pixels that are kept free at the edges of the screen. */
export const MARGIN = 4;

const SIDES: Record<Side, { axis: keyof Point; sign: number; fallbacks: Side[] }> = {
	top: { axis: "y", sign: -1, fallbacks: ["bottom", "right", "left"] },
	bottom: { axis: "y", sign: 1, fallbacks: ["top", "right", "left"] },
	left: { axis: "x", sign: -1, fallbacks: ["right", "top", "bottom"] },
	right: { axis: "x", sign: 1, fallbacks: ["left", "top", "bottom"] },
};

/** What decides where a tooltip goes. */
export interface Situation {
	readonly control: Box;
	readonly screen: Box;
	readonly size: Point;
	readonly gap: number;
}

/** The pixels to spare on one side of the control. It is negative if the tooltip does not fit. */
function roomOn(side: Side, { control, screen, size, gap }: Situation): number {
	const { axis, sign } = SIDES[side];
	const toEdge = sign * (screen.center[axis] - control.center[axis]) + (screen.size[axis] - control.size[axis]) / 2;
	return toEdge - MARGIN - gap - size[axis];
}

/** The preferred side if it has room, else the opposite one, else another, else the one that lacks least. */
export function chooseSide(preferred: Side, situation: Situation): Side {
	let best = preferred;
	for (const side of SIDES[preferred].fallbacks) {
		const room = roomOn(best, situation);
		if (room < 0 && roomOn(side, situation) > room) best = side;
	}
	return best;
}

/** The tooltip's top left corner: centred on one side of the control, then shifted onto the screen. */
export function cornerOn(side: Side, { control, screen, size, gap }: Situation): Point {
	const along = (axis: keyof Point): number => {
		const sign = SIDES[side].axis === axis ? SIDES[side].sign : 0;
		const center = control.center[axis] + sign * ((control.size[axis] + size[axis]) / 2 + gap);
		const reach = screen.size[axis] / 2 - MARGIN;
		const start = math.min(center - size[axis] / 2, screen.center[axis] + reach - size[axis]);
		return math.max(start, screen.center[axis] - reach);
	};
	return { x: along("x"), y: along("y") };
}
