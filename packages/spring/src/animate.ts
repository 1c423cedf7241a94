import { batch, callSafely, checkType, fail, own, root, untrack } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { disturb, extrasOf, Phase } from "./drive";
import { PACKAGE, refuse } from "./errors";
import { tune } from "./follow";
import type { Motion } from "./motions/motion";
import { motionFor } from "./motions/motion-for";
import { checkOptions, MOTION_OPTIONS, oscillatorSource } from "./options";
import type { OptionTypes } from "./options";
import { findTrack, startTrack } from "./tracks";
import type { Track } from "./tracks";
import type { AnimateOptions, Goals } from "./types";

const OPTIONS: OptionTypes = { ...MOTION_OPTIONS, onSettle: "function" };

/** One property of a call, after its checks. */
interface Move {
	readonly property: string;
	readonly current: defined;
	readonly goal: defined;
	readonly motion: Motion;
}

function planMove(instance: Instance, property: string, goal: defined): Move {
	const properties = instance as unknown as Record<string, defined>;
	const subject = (): string => `animate: ${instance.GetFullName()}.${property}`;
	const [exists, current] = pcall(() => properties[property]);
	if (!exists) fail(PACKAGE, `${subject()} is not a property of ${instance.ClassName}. Check its spelling.`);

	const running = findTrack(instance, property);
	const motion = running?.spring.motion ?? motionFor(current);
	if (typeIs(motion, "string")) {
		fail(PACKAGE, `${subject()} holds no finite number or datatype made of numbers. Set it directly instead.`);
	}
	const problem = motion.check(goal);
	if (problem !== undefined) refuse(`${subject()}: the goal`, problem);
	if (!running && !pcall(() => (properties[property] = current))[0]) {
		fail(PACKAGE, `${subject()} is read-only. Animate a property that scripts can set.`);
	}
	return { property, current, goal, motion };
}

/**
 * Springs properties of an Instance from their present values to `goals`. A later call takes over the properties that
 * it names, with their velocity. Returns a function that stops the rest where they are, as the end of the current
 * owner or of the Instance also does.
 *
 * @example
 * animate(menu, { Position: UDim2.fromScale(0.5, 0.5) }, presets.bouncy);
 */
export function animate<T extends Instance>(instance: T, goals: Goals<T>, options: AnimateOptions = {}): Dispose {
	checkType(PACKAGE, "animate, instance", instance, "Instance");
	checkType(PACKAGE, "animate, goals", goals, "table");
	checkOptions("animate", options, OPTIONS);
	const tuning = oscillatorSource("animate", options);
	const oscillator = typeIs(tuning, "function") ? untrack(tuning) : tuning;
	const moves: Move[] = [];
	for (const [property, goal] of goals as unknown as Map<string, defined>) {
		moves.push(planMove(instance, property, goal));
	}

	let onSettle = options.onSettle;
	const driven = new Map<string, Track>();
	const stop = own(() => {
		onSettle = undefined;
		for (const [, track] of table.clone(driven)) track.stop();
	});
	const finishIfDone = (): void => {
		if (!driven.isEmpty()) return;
		const callback = onSettle;
		stop();
		if (callback) callSafely(callback);
	};

	batch(() => {
		for (const { property, current, goal, motion } of moves) {
			const track = findTrack(instance, property) ?? startTrack(instance, property, motion, oscillator);
			track.release?.(false);
			track.release = (arrived): void => {
				driven.delete(property);
				if (!arrived) onSettle = undefined;
				finishIfDone();
			};
			driven.set(property, track);

			const { spring } = track;
			extrasOf(spring).ignoreReducedMotion = options.ignoreReducedMotion || undefined;
			root(() => tune(spring, tuning));
			if (!track.wrote(current)) spring.setPosition(current);
			spring.setGoal(goal);
			// A property that is already there arrives in the next frame, so that it ends as any other does.
			if (spring.phase === Phase.Resting) disturb(spring, true);
		}
	});
	finishIfDone();
	return stop;
}
