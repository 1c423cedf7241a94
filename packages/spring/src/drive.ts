//!optimize 2
// What happens to a spring over time. These are functions rather than methods because they run in every frame.
import { batch } from "@rbxts/inlay-core";
import type { Cell, Dispose, Readable } from "@rbxts/inlay-core";
import { publish } from "./cells";
import type { Gauge } from "./cells";
import type { Motion } from "./motions/motion";
import { solve } from "./oscillator";
import type { Oscillator } from "./oscillator";
import { prefersReducedMotion } from "./reduced-motion";
import { Roster } from "./roster";

/** Where a spring is in its life. */
export const enum Phase {
	Resting,
	Moving,
	Destroyed,
}

/** What only some springs need. */
export interface Extras {
	manual?: true;
	ignoreReducedMotion?: true;
	/** The goal, if it can change. */
	source?: Readable<defined>;
	stopFollowing?: Dispose;
	stopTuning?: Dispose;
	leaveOwner?: Dispose;
	velocity?: Gauge<defined>;
	settled?: Gauge<boolean>;
	arrivals?: Gauge<number>;
}

/** The state of a spring. With the four fields of an observed Cell, it fills a table of eight exactly. */
export interface Driven extends Cell<defined> {
	readonly motion: Motion;
	oscillator: Oscillator;
	phase: Phase;
	extras: Extras | false;
}

/** Returns the extras of a spring, which it has from now on. */
export function extrasOf(spring: Driven): Extras {
	return (spring.extras ||= {});
}

function publishAll(spring: Driven, value: defined | undefined, arrived: boolean): void {
	if (value !== undefined) publish(spring, value);
	if (!spring.extras) return;
	const { velocity, settled, arrivals } = spring.extras;
	if (velocity) publish(velocity, spring.motion.velocity());
	if (settled) publish(settled, spring.phase !== Phase.Moving);
	if (arrivals && arrived) publish(arrivals, arrivals.peek() + 1);
}

/** Shows observers the state of a spring, and its value if that is given, as one change. */
export function announce(spring: Driven, value?: defined, arrived = false): void {
	const extras = spring.extras;
	if (extras && (extras.velocity || extras.settled || (arrived && extras.arrivals))) {
		batch(() => publishAll(spring, value, arrived));
	} else if (value !== undefined) {
		publish(spring, value);
	}
}

/** Gives a spring frames exactly while they would move it. */
export function schedule(spring: Driven): void {
	const manual = spring.extras && spring.extras.manual;
	if (spring.phase === Phase.Moving && spring.oscillator.speed > 0 && !manual) roster.add(spring);
	else roster.remove(spring);
}

/** Starts a new move after the goal, position or velocity has changed. */
export function disturb(spring: Driven, newGoal: boolean, position?: defined): void {
	if ((spring.motion.measure(spring.oscillator.reach) || newGoal) && spring.phase === Phase.Resting) {
		spring.phase = Phase.Moving;
		schedule(spring);
	}
	announce(spring, position);
}

/** Brings a moving spring to rest on its goal. */
export function arrive(spring: Driven): void {
	if (spring.phase !== Phase.Moving) return;
	spring.phase = Phase.Resting;
	roster.remove(spring);
	announce(spring, spring.motion.settle(), true);
}

/** Advances moving springs whose speed is above zero. Call it in a batch. */
export function advance(springs: ReadonlyArray<Driven | false>, deltaTime: number): void {
	const reducedMotion = prefersReducedMotion();
	for (const slot of $range(1, springs.size())) {
		const spring = springs[slot - 1];
		if (!spring) continue;
		const { oscillator, extras } = spring;
		if (oscillator.deltaTime !== deltaTime) solve(oscillator, deltaTime);
		const jumps = reducedMotion && !(extras && extras.ignoreReducedMotion);
		const value = jumps ? undefined : spring.motion.advance(oscillator);
		if (value === undefined) arrive(spring);
		else if (extras && extras.velocity) publishAll(spring, value, false);
		else publish(spring, value);
	}
}

const roster = new Roster<Driven>(advance);
