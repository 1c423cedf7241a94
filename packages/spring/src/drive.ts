//!optimize 2
// What happens to a spring over time. These are functions rather than methods because they run in every frame.
import { batch } from "@rbxts/inlay-core";
import type { Cell, Dispose, Readable } from "@rbxts/inlay-core";
import { publish } from "./cells";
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

/** A new table for each arrival, since a spring may arrive on one value twice. */
export interface Arrival {
	readonly value?: defined;
}

/** What only some springs need. */
export interface Extras {
	manual?: true;
	ignoreReducedMotion?: true;
	asleep?: true;
	/** The goal and the tuning, if they can change. */
	goal?: Readable<defined>;
	tuning?: Readable<Oscillator>;
	stopFollowing?: Dispose;
	stopTuning?: Dispose;
	leaveOwner?: Dispose;
	velocity?: Cell<defined>;
	settled?: Cell<boolean>;
	arrivals?: Cell<Arrival>;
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
	if (arrivals && arrived) publish(arrivals, { value });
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

/** Gives a spring frames exactly while they would move it, but not to swing for ever in its sleep. */
export function schedule(spring: Driven): void {
	const { oscillator, extras } = spring;
	const excused = extras && (extras.manual || (extras.asleep && oscillator.damping === 0));
	if (spring.phase === Phase.Moving && oscillator.speed > 0 && !excused) roster.add(spring);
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

const alone: Array<Driven | false> = [false];

/** Advances one spring, without the cost of a batch unless it needs one. */
export function advanceAlone(spring: Driven, deltaTime: number): void {
	if (spring.extras && spring.extras.velocity) return batch(() => advance([spring], deltaTime));
	alone[0] = spring;
	advance(alone, deltaTime);
	alone[0] = false;
}

const roster = new Roster<Driven>(advance);
