import { fail, read } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { isLive, withTrackedReadables } from "@rbxts/inlay-core/out/motion";
import type { OptionTypes } from "@rbxts/inlay-core/out/motion";
import { checkAmount } from "../checks";
import { PACKAGE } from "../package-name";
import { presets } from "../presets";
import type { Tuning } from "../types";
import { oscillatorOf } from "./oscillator";
import type { Oscillator } from "./oscillator";

/** The options that `spring` and `animate` share. */
export const MOTION_OPTIONS: OptionTypes = {
	speed: "any",
	damping: "any",
	duration: "any",
	bounce: "any",
	ignoreReducedMotion: "boolean",
};

function readAmount(place: string, name: string, source: Source<number>, most?: number): number {
	return checkAmount(place, name, read(source), most);
}

function readTuning(place: string, { speed, damping, duration, bounce }: Tuning): Oscillator {
	const { smooth } = presets;
	// A preset gives both, and may be overridden. Half of one kind beside the other is a mistake.
	if ((duration ?? bounce) !== undefined && (speed === undefined) !== (damping === undefined)) {
		fail(PACKAGE, `${place}: the options mix two kinds of tuning. Pass speed and damping, or duration and bounce.`);
	}
	return oscillatorOf(
		duration === undefined
			? readAmount(place, "speed", speed ?? smooth.speed)
			: (2 * math.pi) / readAmount(place, "duration", duration),
		bounce === undefined
			? readAmount(place, "damping", damping ?? smooth.damping)
			: 1 - readAmount(place, "bounce", bounce, 1),
	);
}

/** Returns the oscillator of a tuning, or a function that reads it if the tuning can change. Bad tuning throws. */
export function oscillatorSource(place: string, tuning: Tuning): Oscillator | (() => Oscillator) {
	if (isLive(tuning.speed) || isLive(tuning.damping) || isLive(tuning.duration) || isLive(tuning.bounce)) {
		const copy = withTrackedReadables(tuning);
		return () => readTuning(place, copy);
	}
	return readTuning(place, tuning);
}
