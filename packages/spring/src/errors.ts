import { describeValue, fail } from "@rbxts/inlay-core";

/** What this package's error messages start with. */
export const PACKAGE = "spring";

/** What is wrong with a value, worded to follow its name: `.size is NaN`. Nothing if it is fine. */
export type Problem = string | undefined;

/** Whether the value is a number other than NaN and the infinities. */
export function isFinite(value: unknown): value is number {
	return typeIs(value, "number") && value - value === 0;
}

/** The problem of a value that should have been something else. */
export function mismatch(value: unknown, expected: string): string {
	return ` is ${describeValue(value)}. Pass ${expected}.`;
}

/** Puts a key in front of the problem of the member under it. */
export function within(key: unknown, problem: string): string {
	return typeIs(key, "number") ? `[${key - 1}]${problem}` : `.${key}${problem}`;
}

/** Throws if there is a problem. `subject` is the place and the argument, as in `setGoal: goal`. */
export function refuse(subject: string, problem: Problem): void {
	if (problem !== undefined) fail(PACKAGE, subject + problem);
}
