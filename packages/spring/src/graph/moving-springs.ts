//!optimize 2
// The frame loop. With thousands of springs, fetching each one's tables from memory takes longer than the arithmetic,
// so the loop reads copies from flat arrays. While a number spring moves, its copy is ahead of its `motion`.
import type { Cell } from "@rbxts/inlay-core";
import { FrameList, prefersReducedMotion } from "@rbxts/inlay-core/out/motion";
import { NumberMotion } from "../logic/motions/number-motion";
import { solve } from "../logic/oscillator";
import type { SpringNode } from "./spring-node";

const speeds: number[] = [];
const dampings: number[] = [];
const spreads: number[] = [];
/** `false` for a spring that is not a number, or whose velocity is in use. Those step through their own `motion`. */
const offsets: Array<number | false> = [];
const rates: number[] = [];
const goals: number[] = [];
const tolerances: number[] = [];

function copyToArrays(motion: NumberMotion, slot: number): void {
	offsets[slot] = motion.offset;
	rates[slot] = motion.rate;
	goals[slot] = motion.goal;
	tolerances[slot] = motion.tolerance;
}

function copyFromArrays(motion: NumberMotion, slot: number): void {
	const offset = offsets[slot];
	if (offset === false) return;
	// A position that was set, and has not moved since, must not be rounded.
	if (offset !== motion.offset) motion.position = motion.goal + offset;
	motion.offset = offset;
	motion.rate = rates[slot];
}

function stepAll(
	springs: ReadonlyArray<SpringNode | false>,
	deltaTime: number,
	cells: Array<Cell<defined>>,
	values: defined[],
): void {
	if (prefersReducedMotion()) {
		for (const spring of springs) if (spring) spring.advance(deltaTime);
		return;
	}
	let count = 0;
	let [speed, damping] = [0, 0];
	let [offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate] = [1, 0, 0, 1];
	for (const [position, spring] of springs as unknown as ReadonlyMap<number, SpringNode | false>) {
		if (!spring) continue;
		// Neighbours of one tuning share its factors.
		if (speeds[position - 1] !== speed || dampings[position - 1] !== damping) {
			speed = speeds[position - 1];
			damping = dampings[position - 1];
			[offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate] = solve(
				speed,
				damping,
				spreads[position - 1],
				deltaTime,
			);
		}

		const lastOffset = offsets[position - 1];
		if (lastOffset !== false) {
			const lastRate = rates[position - 1];
			const offset = lastOffset * offsetFromOffset + lastRate * offsetFromRate;
			const distance = offset < 0 ? -offset : offset;
			if (distance > tolerances[position - 1] && distance < math.huge) {
				offsets[position - 1] = offset;
				rates[position - 1] = lastOffset * rateFromOffset + lastRate * rateFromRate;
				count += 1;
				cells[count - 1] = spring;
				values[count - 1] = goals[position - 1] + offset;
				continue;
			}
			// It is near its goal, where its motion decides whether it has arrived.
			copyFromArrays(spring.motion as NumberMotion, position - 1);
		}

		const { motion, oscillator, extras } = spring;
		const value = motion.advance(oscillator.reach, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);
		if (lastOffset !== false) copyToArrays(motion as NumberMotion, position - 1);
		if (value === undefined) {
			spring.arrive();
		} else if (extras && extras.velocity) {
			spring.announceInBatch(value);
		} else {
			count += 1;
			cells[count - 1] = spring;
			values[count - 1] = value;
		}
	}
}

const list = new FrameList<SpringNode>(stepAll, [speeds, dampings, spreads, offsets, rates, goals, tolerances]);

/** Brings the `motion` of a spring up to date, and makes the loop use that until the next `startStepping`. */
export function refreshMotion(spring: SpringNode): void {
	const slot = list.slotOf(spring);
	if (slot === undefined) return;
	copyFromArrays(spring.motion as NumberMotion, slot);
	offsets[slot] = false;
}

/** Steps a spring in each frame, from its present state. */
export function startStepping(spring: SpringNode): void {
	refreshMotion(spring);
	const slot = list.add(spring);
	const { motion, oscillator, extras } = spring;
	speeds[slot] = oscillator.speed;
	dampings[slot] = oscillator.damping;
	spreads[slot] = oscillator.spread;
	if (getmetatable(motion) === NumberMotion && !(extras && extras.velocity)) {
		copyToArrays(motion as NumberMotion, slot);
	} else {
		// Arrays with holes would be slow.
		offsets[slot] = false;
		rates[slot] = goals[slot] = tolerances[slot] = 0;
	}
}

/** Gives a spring that is being stepped another goal, if nothing else can change by that. Returns whether it did. */
export function redirect(spring: SpringNode, goal: defined): boolean {
	const slot = list.slotOf(spring);
	const { motion, extras } = spring;
	if (slot === undefined || (extras && extras.velocity)) return false;
	const isInArrays = offsets[slot] !== false;
	if (isInArrays) copyFromArrays(motion as NumberMotion, slot);
	if (motion.aim(goal)) motion.measure(spring.oscillator.reach);
	if (isInArrays) copyToArrays(motion as NumberMotion, slot);
	return true;
}

/** Undoes `startStepping`. */
export function stopStepping(spring: SpringNode): void {
	refreshMotion(spring);
	list.remove(spring);
}
