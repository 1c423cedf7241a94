import { checkType, fail, keepContext, untrack } from "@rbxts/inlay-core";
import { mismatch, movableProperty } from "@rbxts/inlay-core/out/motion";
import type { OptionTypes } from "@rbxts/inlay-core/out/motion";
import { checkAmount, checkOptions, refuse } from "../checks";
import { PACKAGE } from "../package-name";
import { readTiming, TIMING_OPTIONS } from "../timing-options";
import type { CallStep, ChangeStep, Step, WaitStep } from "../types";
import { PropertyChange } from "./property-change";

/** Something that starts at a time of the timeline: a change to a property, or a callback. */
export type Entry = { readonly start: number; readonly order: number } & (
	| { readonly change: PropertyChange; readonly call?: undefined }
	| { readonly call: () => void; readonly change?: undefined }
);

/** The steps of a timeline, checked and laid out. */
export interface Plan {
	/** By start, and then as they were written. */
	readonly entries: ReadonlyArray<Entry>;
	readonly changes: ReadonlyArray<PropertyChange>;
	readonly duration: number;
}

type Values = ReadonlyMap<string, defined>;

const PLACEMENT: OptionTypes = { together: "boolean", overlap: "any" };
const WAIT: OptionTypes = { ...PLACEMENT, wait: "any" };
const CALL: OptionTypes = { ...PLACEMENT, call: "function" };
const CHANGE: OptionTypes = {
	...PLACEMENT,
	...TIMING_OPTIONS,
	target: "any",
	to: "table",
	from: "table",
	stagger: "any",
};
const NO_VALUES: Values = new Map();

function targetsOf(place: string, target: unknown): Instance[] {
	if (typeIs(target, "Instance")) return [target];
	const isList = typeIs(target, "table") && ((target as unknown[]).size() > 0 || next(target)[0] === undefined);
	if (!isList) refuse(`${place}: target`, mismatch(target, "an Instance or an array of them, or use wait or call"));
	const targets = target as Instance[];
	for (const index of $range(0, targets.size() - 1)) {
		checkType(PACKAGE, `${place}, target[${index}]`, targets[index], "Instance");
	}
	return targets;
}

/** Adds the changes of a step that starts at `start`, and returns how long it takes. */
function addChanges(entries: Entry[], place: string, step: ChangeStep<Instance>, start: number): number {
	const targets = targetsOf(place, step.target);
	if (step.to === undefined && step.from === undefined)
		fail(PACKAGE, `${place}: nothing would move. Pass to, from or both.`);
	const [to, from] = [(step.to ?? NO_VALUES) as Values, (step.from ?? NO_VALUES) as Values];
	const stagger = checkAmount(place, "stagger", step.stagger ?? 0);
	const timing = untrack(() => readTiming(place, step));
	if (timing.total === math.huge) {
		fail(
			PACKAGE,
			`${place}: a step cannot repeat for ever, or no other could follow. Repeat the timeline instead.`,
		);
	}

	targets.forEach((target, index) => {
		const startsAt = start + timing.delay + index * stagger;
		const add = (change: PropertyChange): number =>
			entries.push({ start: startsAt, order: entries.size(), change });
		for (const [name, first] of from) {
			const property = movableProperty(PACKAGE, place, target, name, first, "the start");
			if (!to.has(name)) add(new PropertyChange(property, startsAt, timing, first, property.read()));
		}
		for (const [name, goal] of to) {
			const property = movableProperty(PACKAGE, place, target, name, goal, "the goal");
			add(new PropertyChange(property, startsAt, timing, from.get(name), goal));
		}
	});
	return targets.isEmpty() ? 0 : (targets.size() - 1) * stagger + timing.total;
}

/** Links each change to the one before it on the same property, which it cuts short if they overlap. */
function linkChanges(changes: ReadonlyArray<PropertyChange>): void {
	const latest = new Map<Instance, Map<string, PropertyChange>>();
	for (const change of changes) {
		const { instance, name } = change.property;
		const byName = latest.get(instance) ?? new Map<string, PropertyChange>();
		change.previous = byName.get(name);
		if (change.previous) change.previous.cutAt = change.start;
		latest.set(instance, byName.set(name, change));
	}
}

/** Checks the steps and lays them out in time. It changes no property. */
export function planOf(steps: ReadonlyArray<Step>): Plan {
	const isList = typeIs(steps, "table") && (steps.size() > 0 || next(steps)[0] === undefined);
	if (!isList) refuse("timeline: steps", mismatch(steps, "an array of steps"));
	const entries: Entry[] = [];
	let [start, duration] = [0, 0];
	for (const index of $range(0, steps.size() - 1)) {
		const [step, place] = [steps[index], `timeline, steps[${index}]`];
		checkType(PACKAGE, place, step, "table");
		const { wait, call, together, overlap } = step as Partial<WaitStep & CallStep>;
		checkOptions(place, step, wait !== undefined ? WAIT : call !== undefined ? CALL : CHANGE);
		if (together && overlap !== undefined) fail(PACKAGE, `${place}: it has together and overlap. Pass only one.`);
		if (!together) start = math.max(duration - checkAmount(place, "overlap", overlap ?? 0), 0);

		let length = 0;
		if (wait !== undefined) length = checkAmount(place, "wait", wait);
		else if (call) entries.push({ start, order: entries.size(), call: keepContext(call) });
		else length = addChanges(entries, place, step as ChangeStep<Instance>, start);
		duration = math.max(duration, start + length);
	}
	entries.sort((a, b) => (a.start === b.start ? a.order < b.order : a.start < b.start));
	const changes = entries.mapFiltered((entry) => entry.change);
	linkChanges(changes);
	// Rounding can put a change of no length just past the sum of its delays.
	return { entries, changes, duration: math.max(duration, entries[entries.size() - 1]?.start ?? 0) };
}
