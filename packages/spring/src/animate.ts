import { batch, callSafely, checkType, keepContext, own, root, untrack } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { movableProperty, Phase } from "@rbxts/inlay-core/out/motion";
import type { Goals, MovableProperty, OptionTypes } from "@rbxts/inlay-core/out/motion";
import { checkOptions } from "./checks";
import { springOf } from "./engine/property-springs";
import type { PropertySpring } from "./engine/property-springs";
import { MOTION_OPTIONS, oscillatorSource } from "./logic/tuning";
import { PACKAGE } from "./package-name";
import type { AnimateOptions } from "./types";

const OPTIONS: OptionTypes = { ...MOTION_OPTIONS, onSettle: "function" };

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
	// Everything is checked before anything moves.
	if (typeIs(tuning, "function")) untrack(tuning);
	const moves: Array<{ property: MovableProperty; goal: defined }> = [];
	for (const [name, goal] of goals as unknown as Map<string, defined>) {
		moves.push({ property: movableProperty(PACKAGE, "animate", instance, name, goal, "the goal"), goal });
	}

	// With the context, so that an animation which it starts counts for the same `trackMotion`.
	let onSettle = options.onSettle && keepContext(options.onSettle);
	const unfinished = new Set<PropertySpring>();
	const stop = own(() => {
		onSettle = undefined;
		for (const each of table.clone(unfinished)) each.stop();
	});
	const finishIfDone = (): void => {
		if (!unfinished.isEmpty()) return;
		const callback = onSettle;
		stop();
		if (callback) callSafely(callback);
	};

	batch(() => {
		for (const { property, goal } of moves) {
			const propertySpring = springOf(property);
			propertySpring.release?.(false);
			propertySpring.release = (arrived): void => {
				unfinished.delete(propertySpring);
				if (!arrived) onSettle = undefined;
				finishIfDone();
			};
			unfinished.add(propertySpring);

			const { spring } = propertySpring;
			spring.getExtras().ignoreReducedMotion = options.ignoreReducedMotion || undefined;
			spring.reportToCurrentOwner();
			root(() => spring.tune(tuning));
			propertySpring.startFromProperty();
			spring.setGoal(goal);
			// A property that is already there arrives in the next frame, so that it ends as any other does.
			if (spring.phase === Phase.Resting) spring.startMove(true);
		}
	});
	finishIfDone();
	return stop;
}
