import { computed, isReadable, read } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { isFinite, isLive, mismatch, withTrackedReadables } from "@rbxts/inlay-core/out/motion";
import type { OptionTypes } from "@rbxts/inlay-core/out/motion";
import { checkAmount, refuse } from "./checks";
import { curveOf } from "./easing";
import { timingOf } from "./logic/timing";
import type { Timing } from "./logic/timing";
import type { TimingOptions } from "./types";

const DEFAULT_DURATION = 0.3;

/** The options that a tween and a step of a timeline share. */
export const TIMING_OPTIONS: OptionTypes = {
	duration: "any",
	easing: "any",
	delay: "any",
	repeats: "any",
	reverses: "any",
};

/** Returns the options that mean the same as a TweenInfo. */
export function optionsOf(info: TweenInfo): TimingOptions {
	return {
		duration: info.Time,
		easing: { style: info.EasingStyle, direction: info.EasingDirection },
		delay: info.DelayTime,
		repeats: math.max(info.RepeatCount, -1),
		reverses: info.Reverses,
	};
}

/** Throws for a bad count of repeats. Returns it, with infinity for -1. */
export function checkRepeats(place: string, repeats: number): number {
	if (!isFinite(repeats) || repeats < -1 || repeats % 1 !== 0) {
		refuse(`${place}: repeats`, mismatch(repeats, "a whole number, 0 or more, or -1 for ever"));
	}
	return repeats === -1 ? math.huge : repeats;
}

/** Reads and checks the timing that the options have now. */
export function readTiming(place: string, options: TimingOptions): Timing {
	const { easing = Enum.EasingStyle.Quad } = options;
	const repeats = checkRepeats(place, read(options.repeats ?? 0));
	const reverses = read(options.reverses ?? false);
	if (!typeIs(reverses, "boolean")) refuse(`${place}: reverses`, mismatch(reverses, "a boolean"));
	return timingOf(
		curveOf(`${place}: easing`, isReadable(easing) ? easing.get() : easing),
		checkAmount(place, "duration", read(options.duration ?? DEFAULT_DURATION)),
		checkAmount(place, "delay", read(options.delay ?? 0)),
		repeats + 1,
		reverses,
	);
}

/** Returns a Readable of the timing, if any of the options can change. */
export function changingTiming(place: string, options: TimingOptions): Readable<Timing> | undefined {
	const { duration, easing, delay, repeats, reverses } = options;
	if (!isLive(duration) && !isReadable(easing) && !isLive(delay) && !isLive(repeats) && !isLive(reverses)) return;
	const copy = withTrackedReadables({ duration, easing, delay, repeats, reverses });
	return computed(() => readTiming(place, copy));
}
