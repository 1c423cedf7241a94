import { describeValue, fail } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";

/** Throws `[hydrate] <path of the instance><problem>`. */
export function failAt(instance: Instance, problem: string): never {
	fail(PACKAGE, instance.GetFullName() + problem);
}

/** Warns `[hydrate] <path of the instance><problem>`. */
export function warnAt(instance: Instance, problem: string): void {
	warn(`[${PACKAGE}] ${instance.GetFullName()}${problem}`);
}

/** Throws because `prop` was given `value` where it needs what `expected` describes. */
export function failProp(instance: Instance, prop: string, expected: string, value: unknown): never {
	failAt(instance, `: ${prop} got ${describeValue(value)}. Pass ${expected}.`);
}

/** The engine's own words for a failure, without the position in this package that it puts before them. */
export function engineReason(problem: unknown): string {
	return tostring(problem).gsub("^.-:%d+: ", "", 1)[0].gsub("%.$", "")[0];
}
