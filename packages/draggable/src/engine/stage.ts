import type { Constraints } from "../logic/constraints";
import type { Body, Point, Space } from "../logic/geometry";
import { limitsAlong, limitsWithin, UNLIMITED } from "../logic/limits";
import { readOption } from "../options";
import type { DraggableOptions } from "../types";
import { locate, toPoint } from "./convert";
import { bodyOf, boxOfBounds, spaceOf } from "./measure";

const DEFAULT_COAST_SECONDS = 0.2;
const DEFAULT_ELASTIC_REACH = 48;

/** All that the logic needs from the engine and the options, as of one moment. */
export interface Stage extends Constraints {
	readonly space: Space;
	readonly body: Body;
	readonly coastSeconds: number;
	readonly reducedMotion: boolean;
}

function amountOf(option: boolean | number | undefined, standard: number): number {
	if (typeIs(option, "number")) return option;
	return option === true ? standard : 0;
}

function cellOf(grid: number | Vector2 | undefined): Point | undefined {
	if (grid === undefined) return undefined;
	return typeIs(grid, "number") ? { x: grid, y: grid } : toPoint(grid);
}

/** Measures an object whose `axis` runs through `rail`. It runs the user's Sources, so it may throw. */
export function readStage(gui: GuiObject, options: DraggableOptions, rail: UDim2): Stage {
	const space = spaceOf(gui);
	const body = bodyOf(gui, space);
	const axis = readOption(gui, options, "axis");
	const bounds = readOption(gui, options, "bounds");
	const area = bounds === undefined ? UNLIMITED : limitsWithin(boxOfBounds(bounds, gui, space), space, body);
	const reducedMotion = game.GetService("GuiService").ReducedMotionEnabled;
	return {
		space,
		body,
		axis,
		limits: axis === undefined ? area : limitsAlong(area, axis, locate(space, rail)),
		grid: cellOf(readOption(gui, options, "grid")),
		snapPoints: (readOption(gui, options, "snapPoints") ?? []).map((position) => locate(space, position)),
		snapRadius: readOption(gui, options, "snapRadius") ?? math.huge,
		elastic: reducedMotion ? 0 : amountOf(readOption(gui, options, "elastic"), DEFAULT_ELASTIC_REACH),
		coastSeconds: reducedMotion ? 0 : amountOf(readOption(gui, options, "inertia"), DEFAULT_COAST_SECONDS),
		reducedMotion,
	};
}
