import { checkType, computed, describeValue, fail, read, untrack } from "@rbxts/inlay-core";
import type { Readable, Source } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

/** Options of `screenScale` and `autoScale`. */
export interface ScaleOptions {
	/** The size of the viewport that the UI was designed on, where the factor is 1. */
	readonly reference: Source<Vector2>;
	/** The least factor, which keeps text readable on a phone. There is none by default. */
	readonly min?: Source<number>;
	/** The greatest factor. There is none by default. */
	readonly max?: Source<number>;
}

/** The options' values at one time. */
export interface Design {
	readonly reference: Vector2;
	readonly min: number;
	readonly max: number;
}

const OPTION_NAMES: ReadonlyArray<string> = ["reference", "min", "max"];

/** Whether a size is real. The engine gives 0 or 1 on each axis for one that it does not know yet. */
export function isMeasured({ X, Y }: Vector2): boolean {
	return X > 1 && Y > 1;
}

function isPositive(value: unknown): value is number {
	return typeIs(value, "number") && value > 0;
}

function readDesign(place: string, options: ScaleOptions): Design {
	const refuse = (name: string, wanted: string, value: unknown): never =>
		fail(PACKAGE, `${place}, ${name}: cannot scale by ${describeValue(value)}. Pass ${wanted}.`);
	const [reference, min, max] = [read(options.reference), read(options.min) ?? 0, read(options.max) ?? math.huge];
	if (!typeIs(reference, "Vector2") || !isMeasured(reference) || reference.Magnitude === math.huge) {
		refuse("reference", "the size of a screen, such as new Vector2(1280, 720)", reference);
	}
	if (min !== 0 && (!isPositive(min) || min === math.huge)) refuse("min", "a finite number from 0 up", min);
	if (!isPositive(max)) refuse("max", "a number above 0", max);
	if (min > max) fail(PACKAGE, `${place}: min (${min}) is above max (${max}). Swap them.`);
	return { reference, min, max };
}

/** Checks the options now, and again whenever one changes. */
export function designOf(place: string, options: ScaleOptions): Readable<Design> {
	checkType(PACKAGE, place, options, "table");
	for (const [name] of options as unknown as Map<string, unknown>) {
		if (OPTION_NAMES.includes(name)) continue;
		fail(PACKAGE, `${place}: ${describeValue(name)} is not an option. Use ${OPTION_NAMES.join(", ")}.`);
	}
	untrack(() => readDesign(place, options));
	return computed(() => readDesign(place, options));
}

/** The factor at which the design just fits in the viewport, when a bar of `barHeight` pixels takes from both. */
export function factorFor({ reference, min, max }: Design, viewport: Vector2, barHeight = 0): number {
	const bar = new Vector2(0, barHeight);
	const [room, designed] = [viewport.sub(bar), reference.sub(bar).Max(Vector2.one)];
	const factor = isMeasured(room) ? math.min(room.X / designed.X, room.Y / designed.Y) : 1;
	return math.clamp(factor, min, max);
}

/**
 * How many times wider than the screen a scaled ScreenGui is: `scale` if the engine scales the GUI's own area, and 1 if
 * it scales only what is inside. Roblox documents neither. A size that is a frame old still gives one of the two.
 */
export function growthOf(guiWidth: number, screenWidth: number, scale: number): number {
	return math.abs(guiWidth - screenWidth * scale) < math.abs(guiWidth - screenWidth) ? scale : 1;
}
