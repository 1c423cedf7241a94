import { checkType, fail, isReadable, read, toReadable } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { isFinite, mismatch, PACKAGE, refuse } from "./errors";
import { oscillatorOf } from "./oscillator";
import type { Oscillator } from "./oscillator";
import { presets } from "./presets";
import type { Tuning } from "./types";

/** The type of each option that a function takes. Tuning is checked when it is read. */
export type OptionTypes = Readonly<Record<string, keyof CheckableTypes | "any">>;

/** The options that `spring` and `animate` share. */
export const MOTION_OPTIONS: OptionTypes = {
	speed: "any",
	damping: "any",
	duration: "any",
	bounce: "any",
	ignoreReducedMotion: "boolean",
};

/** Throws for an unknown option or one of the wrong type. */
export function checkOptions(place: string, options: unknown, types: OptionTypes): void {
	if (!typeIs(options, "table")) checkType(PACKAGE, `${place}, options`, options, "table");
	for (const [name, value] of options as Map<string, unknown>) {
		const kind = types[name] as OptionTypes[string] | undefined;
		if (kind === undefined) {
			const names: string[] = [];
			for (const [known] of pairs(types)) names.push(known);
			fail(PACKAGE, `${place}: "${name}" is not an option. Use ${names.sort().join(", ")}.`);
		}
		if (kind !== "any") checkType(PACKAGE, `${place}, options.${name}`, value, kind);
	}
}

/** Whether a Source can change. */
export function isLive(source: unknown): boolean {
	return typeIs(source, "function") || isReadable(source);
}

function readAmount(place: string, name: string, source: Source<number>, most = math.huge): number {
	const amount = read(source);
	if (!isFinite(amount) || amount < 0 || amount > most) {
		const expected = most === math.huge ? "a finite number, 0 or more" : `a number from 0 to ${most}`;
		refuse(`${place}: ${name}`, mismatch(amount, expected));
	}
	// A negative zero would turn into a negative infinity.
	return math.abs(amount);
}

function readTuning(place: string, { speed, damping, duration, bounce }: Tuning): Oscillator {
	const { smooth } = presets;
	if (duration === undefined && bounce === undefined) {
		return oscillatorOf(
			readAmount(place, "speed", speed ?? smooth.speed),
			readAmount(place, "damping", damping ?? smooth.damping),
		);
	}
	if (speed !== undefined || damping !== undefined) {
		fail(PACKAGE, `${place}: the options mix two kinds of tuning. Pass speed and damping, or duration and bounce.`);
	}
	return oscillatorOf(
		duration === undefined ? smooth.speed : (2 * math.pi) / readAmount(place, "duration", duration),
		1 - readAmount(place, "bounce", bounce ?? 0, 1),
	);
}

/** Returns the oscillator of a tuning, or a function that reads it if the tuning can change. Bad tuning throws. */
export function oscillatorSource(place: string, tuning: Tuning): Oscillator | (() => Oscillator) {
	if (isLive(tuning.speed) || isLive(tuning.damping) || isLive(tuning.duration) || isLive(tuning.bounce)) {
		const copy = table.clone(tuning) as unknown as Map<string, unknown>;
		// A Readable from another library may know nothing of tracking.
		for (const [name, source] of copy) if (isReadable(source)) copy.set(name, toReadable(source));
		return () => readTuning(place, copy as unknown as Tuning);
	}
	return readTuning(place, tuning);
}
