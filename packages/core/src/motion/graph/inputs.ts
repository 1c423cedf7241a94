import { callSafely, effect, isReadable, toReadable } from "../..";
import type { Dispose, Readable } from "../..";

/** Something that a moving value follows: its goal or its tuning. */
export interface Input<T extends defined = defined> {
	readonly source: Readable<T>;
	/** Acts on a value of the source, or throws if it is a bad one. */
	readonly apply: (value: T) => void;
	/** Set while the source is being followed. */
	stop?: Dispose;
}

/** Returns a copy of some options whose Readables are all tracked, which one from another library may not be. */
export function withTrackedReadables<T extends object>(options: T): T {
	const copy = table.clone(options) as unknown as Map<string, unknown>;
	for (const [name, source] of copy) if (isReadable(source)) copy.set(name, toReadable(source));
	return copy as unknown as T;
}

/** Applies the source now and on each change. If its present value is refused, that is thrown to the caller. */
export function follow<T extends defined>(source: Readable<T>, apply: (value: T) => void): Input {
	// A listener, unlike an effect, would miss a change and a change back with `applyNow` in between.
	const input: Input<T> = { source, apply, stop: effect(() => apply(source.get())) };
	return input as unknown as Input;
}

/** Stops following an input until `resume`. */
export function suspend(input: Input | undefined): void {
	const stop = input?.stop;
	if (!stop) return;
	input.stop = undefined;
	stop();
}

/** Follows an input again. A bad value goes to the output, since the caller did not pass it. Call it unowned. */
export function resume(input: Input | undefined): void {
	if (!input || input.stop) return;
	const run = (): void => input.apply(input.source.get());
	let started = false;
	input.stop = effect(() => {
		if (started) return run();
		started = true;
		const [succeeded, problem] = pcall(run);
		if (!succeeded) callSafely(() => error(problem, 0));
	});
}

function applyPresentValue({ source, apply }: Input): void {
	apply(source.peek());
}

/** Applies a change that a batch is still holding back. A bad value is left for the input's effect to report. */
export function applyNow(input: Input | undefined): void {
	if (input) pcall(applyPresentValue, input);
}
