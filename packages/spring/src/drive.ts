//!optimize 2
// What happens to a spring over time. These are functions rather than methods because they run in every frame.
import { batch } from "@rbxts/inlay-core";
import type { Cell, Dispose, Readable } from "@rbxts/inlay-core";
import { publish, publishEach } from "./cells";
import type { Motion } from "./motions/motion";
import type { NumberMotion } from "./motions/number-motion";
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

/** Takes one step. Returns the new position if that is all there is to publish. */
function move(spring: Driven, deltaTime: number): defined | undefined {
	const { extras, oscillator } = spring;
	const jumps = prefersReducedMotion() && !(extras && extras.ignoreReducedMotion);
	const [offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate] = solve(oscillator, deltaTime);
	const value = jumps
		? undefined
		: spring.motion.advance(oscillator.reach, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);
	if (value === undefined) arrive(spring);
	else if (extras && extras.velocity) publishAll(spring, value, false);
	else return value;
	return undefined;
}

function moveInBatch(spring: Driven, deltaTime: number): defined | undefined {
	return batch(() => move(spring, deltaTime));
}

/** Advances one moving spring whose speed is above zero. */
export function advance(spring: Driven, deltaTime: number): void {
	const value = spring.extras && spring.extras.velocity ? moveInBatch(spring, deltaTime) : move(spring, deltaTime);
	if (value !== undefined) publish(spring, value);
}

const moved: Driven[] = [];
const positions: defined[] = [];

/** Advances the springs of a frame, which is a batch. Neighbours of one tuning share its factors. */
function advanceAll(springs: ReadonlyArray<Driven | false>, deltaTime: number): void {
	if (prefersReducedMotion()) {
		for (const spring of springs) if (spring) advance(spring, deltaTime);
		return;
	}
	const [cells, values] = [moved, positions];
	let count = 0;
	let solved: Oscillator | undefined;
	let [offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate] = [1, 0, 0, 1];
	for (const spring of springs) {
		if (!spring) continue;
		const oscillator = spring.oscillator;
		if (oscillator !== solved) {
			solved = oscillator;
			[offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate] = solve(oscillator, deltaTime);
		}

		// The commonest step, of a number that is still far from rest, is taken here: the call would cost as much.
		const motion = spring.motion as NumberMotion;
		const lastOffset = rawget(motion, "offset") as number | undefined;
		let value: defined | undefined;
		if (lastOffset !== undefined) {
			const lastRate = motion.rate;
			const offset = lastOffset * offsetFromOffset + lastRate * offsetFromRate;
			const distance = offset < 0 ? -offset : offset;
			if (distance > motion.tolerance && distance < math.huge) {
				value = motion.goal + offset;
				motion.offset = offset;
				motion.rate = lastOffset * rateFromOffset + lastRate * rateFromRate;
				motion.position = value as number;
			}
		}
		value ??= motion.advance(oscillator.reach, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);

		const extras = spring.extras;
		if (value === undefined) {
			arrive(spring);
		} else if (extras && extras.velocity) {
			publishAll(spring, value, false);
		} else {
			count += 1;
			cells[count - 1] = spring;
			values[count - 1] = value;
		}
	}
	publishEach(cells, values);
	cells.clear();
	values.clear();
}

const roster = new Roster<Driven>(advanceAll);
