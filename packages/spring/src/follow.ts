import { effect, observe, toReadable } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { disturb, extrasOf, schedule } from "./drive";
import type { Driven } from "./drive";
import { refuse } from "./errors";
import type { Oscillator } from "./oscillator";

/** Gives a spring a goal that has been checked. */
export function aim(spring: Driven, goal: defined): void {
	if (spring.motion.aim(goal)) disturb(spring, true);
}

/** Lets go of the Source that a spring follows, if there is one. */
export function unfollow({ extras }: Driven): void {
	if (!extras) return;
	const stopFollowing = extras.stopFollowing;
	extras.source = undefined;
	extras.stopFollowing = undefined;
	stopFollowing?.();
}

/** Makes a spring follow a Source. If its present value is refused, the spring keeps the goal that it had. */
export function follow(spring: Driven, goal: Source<defined>, subject: string): void {
	const source = toReadable(goal);
	// Not a listener: that would miss a goal which changes and changes back in one batch, with `catchUp` in between.
	const stopFollowing = effect(() => {
		const value = source.get();
		refuse(subject, spring.motion.check(value));
		aim(spring, value);
	});
	unfollow(spring);
	const extras = extrasOf(spring);
	extras.source = source;
	extras.stopFollowing = stopFollowing;
}

/** Takes up a change of goal that a batch is still holding back. A bad one is left for `follow` to report. */
export function catchUp(spring: Driven): void {
	const source = spring.extras && spring.extras.source;
	if (!source) return;
	const [usable, goal] = pcall(() => {
		const value = source.peek();
		return spring.motion.check(value) === undefined ? value : undefined;
	});
	if (usable && goal !== undefined) aim(spring, goal);
}

/** Changes the tuning of a spring, and follows it if it is a function. */
export function tune(spring: Driven, tuning: Oscillator | (() => Oscillator)): void {
	if (spring.extras) spring.extras.stopTuning?.();
	if (typeIs(tuning, "function")) {
		extrasOf(spring).stopTuning = observe(tuning, (oscillator) => setOscillator(spring, oscillator));
	} else {
		setOscillator(spring, tuning);
	}
}

function setOscillator(spring: Driven, oscillator: Oscillator): void {
	spring.oscillator = oscillator;
	schedule(spring);
}
