import { callSafely, effect, toReadable } from "@rbxts/inlay-core";
import type { Dispose, Readable, Source } from "@rbxts/inlay-core";
import { disturb, extrasOf, schedule } from "./drive";
import type { Driven } from "./drive";
import { refuse } from "./errors";
import type { Oscillator } from "./oscillator";

/** Gives a spring a goal that has been checked. */
export function aim(spring: Driven, goal: defined): void {
	if (spring.motion.aim(goal)) disturb(spring, true);
}

function setOscillator(spring: Driven, oscillator: Oscillator): void {
	spring.oscillator = oscillator;
	schedule(spring);
}

// Sources are followed by effects. A listener would miss a change and a change back with `catchUp` in between.
function goalFollower(spring: Driven, goal: Readable<defined>, subject: string): () => void {
	return () => {
		const value = goal.get();
		refuse(subject, spring.motion.check(value));
		aim(spring, value);
	};
}

function tuningFollower(spring: Driven, tuning: Readable<Oscillator>): () => void {
	return () => setOscillator(spring, tuning.get());
}

/** Forgets the Source that a spring follows, if there is one. */
export function unfollow({ extras }: Driven): void {
	if (!extras) return;
	const stopFollowing = extras.stopFollowing;
	extras.goal = undefined;
	extras.stopFollowing = undefined;
	stopFollowing?.();
}

/** Makes a spring follow a Source. If its present value is refused, the spring keeps the goal that it had. */
export function follow(spring: Driven, source: Source<defined>, subject: string): void {
	const goal = toReadable(source);
	const stopFollowing = effect(goalFollower(spring, goal, subject));
	unfollow(spring);
	const extras = extrasOf(spring);
	extras.goal = goal;
	extras.stopFollowing = stopFollowing;
}

/** Changes the tuning of a spring, and follows it if it is a function. */
export function tune(spring: Driven, source: Oscillator | (() => Oscillator)): void {
	if (spring.extras) {
		spring.extras.stopTuning?.();
		spring.extras.stopTuning = undefined;
		spring.extras.tuning = undefined;
	}
	if (!typeIs(source, "function")) return setOscillator(spring, source);
	const extras = extrasOf(spring);
	extras.tuning = toReadable<Oscillator>(source);
	extras.stopTuning = effect(tuningFollower(spring, extras.tuning));
}

/** Stops following the goal and the tuning, but remembers them for `takeUp`. */
export function letGo(spring: Driven): void {
	const extras = extrasOf(spring);
	const { stopFollowing, stopTuning } = extras;
	extras.stopFollowing = undefined;
	extras.stopTuning = undefined;
	stopFollowing?.();
	stopTuning?.();
}

/** An effect that outlives a failure of its first run too. Whoever woke the spring is not to blame for a bad Source. */
function resume(follower: () => void): Dispose {
	let started = false;
	return effect(() => {
		if (started) return follower();
		started = true;
		const [succeeded, problem] = pcall(follower);
		if (!succeeded) callSafely(() => error(problem, 0));
	});
}

/** Undoes `letGo`. Call it unowned. */
export function takeUp(spring: Driven): void {
	const extras = extrasOf(spring);
	if (extras.tuning) extras.stopTuning ??= resume(tuningFollower(spring, extras.tuning));
	if (extras.goal) extras.stopFollowing ??= resume(goalFollower(spring, extras.goal, "spring: goal"));
}

function peekTuning(spring: Driven, tuning: Readable<Oscillator>): void {
	setOscillator(spring, tuning.peek());
}

function peekGoal(spring: Driven, goal: Readable<defined>): void {
	const value = goal.peek();
	if (spring.motion.check(value) === undefined) aim(spring, value);
}

/** Takes up the changes that a batch is still holding back. A bad one is left for its follower to report. */
export function catchUp(spring: Driven): void {
	const extras = spring.extras;
	if (!extras) return;
	if (extras.tuning) pcall(peekTuning, spring, extras.tuning);
	if (extras.goal) pcall(peekGoal, spring, extras.goal);
}
