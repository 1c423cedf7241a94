import { toReadable } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { isLive, valueTypeOf } from "@rbxts/inlay-core/out/motion";
import type { AnimatableMembers, Codec, Datatype, OptionTypes } from "@rbxts/inlay-core/out/motion";
import { checkOptions, refuse } from "./checks";
import { TweenNode } from "./graph/tween-node";
import { PACKAGE } from "./package-name";
import { changingTiming, optionsOf, readTiming, TIMING_OPTIONS } from "./timing-options";
import type { Tween, TweenOptions } from "./types";

const OPTIONS: OptionTypes = { ...TIMING_OPTIONS, from: "any", ignoreReducedMotion: "boolean", codec: "table" };

/**
 * Creates a Readable that moves to each new `goal` in a fixed time. It starts at rest on the goal, and lasts until it
 * is destroyed or the current owner ends. Once its last observer has left, it lets go of the goal until it is used again.
 *
 * @example
 * const fade = tween(() => (open.get() ? 0 : 1), { duration: 0.2, easing: "Sine" });
 */
export function tween(goal: Source<number>, options?: TweenInfo | TweenOptions<number>): Tween<number>;
/** Creates a tween of a type of your own. */
export function tween<T extends defined>(
	goal: Source<T>,
	options: TweenOptions<NoInfer<T>> & { readonly codec: Codec<T> },
): Tween<T>;
/** Creates a tween of a Roblox datatype, or of an array or record of numbers and datatypes. */
export function tween<T extends Datatype | (object & AnimatableMembers<T>)>(
	goal: Source<T>,
	options?: TweenInfo | TweenOptions<NoInfer<T>>,
): Tween<T>;
export function tween(goal: Source<defined>, given: TweenInfo | TweenOptions<defined> = {}): unknown {
	const options: TweenOptions<defined> & { codec?: Codec<defined> } = typeIs(given, "TweenInfo")
		? optionsOf(given)
		: given;
	checkOptions("tween", options, OPTIONS);
	const changing = changingTiming("tween", options);
	const timing = changing ? changing.peek() : readTiming("tween", options);
	const source = isLive(goal) ? toReadable(goal) : undefined;
	const first = source ? source.peek() : goal;
	const valueType = valueTypeOf(PACKAGE, "tween: goal", first, options.codec);
	const { from } = options;
	if (from !== undefined) refuse("tween: options.from", valueType.check(from));

	const node = new TweenNode(valueType, from ?? first, timing);
	if (changing) node.getExtras().changingTiming = changing;
	node.start(source, options.ignoreReducedMotion);
	if (!source) node.aim(first);
	return node;
}
