//!optimize 2
import { callSafely } from "@rbxts/inlay-core";

/** How far a call got before it handed control back. */
export interface Attempt<T> {
	outcome: "returned" | "threw" | "yielded";
	value?: T;
}

/** Calls a user's code as `callSafely` does, and tells what came of it. */
export function attempt<Args extends unknown[], T>(callback: (...args: Args) => T, ...args: Args): Attempt<T> {
	const result: Attempt<T> = { outcome: "threw" };
	let thread: thread | undefined;
	callSafely(() => {
		thread = coroutine.running();
		result.value = callback(...args);
		result.outcome = "returned";
	});
	if (result.outcome === "threw" && thread && coroutine.status(thread) !== "dead") result.outcome = "yielded";
	return result;
}

/** For an answer that is needed now. If `question` throws or yields, that goes to the output and there is none. */
export function ask<T>(gui: GuiObject, what: string, question: () => T): T | undefined {
	const { outcome, value } = attempt(question);
	if (outcome === "yielded") {
		callSafely(() => error(`[draggable] ${gui.GetFullName()}: ${what} yielded. Make it return at once.`, 0));
	}
	return value;
}
