import { toReadable, untrack } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { isLive, valueTypeOf } from "@rbxts/inlay-core/out/motion";
import type { AnimatableMembers, Codec, Datatype, OptionTypes } from "@rbxts/inlay-core/out/motion";
import { checkOptions, refuse } from "./checks";
import { SpringNode } from "./graph/spring-node";
import { motionFor } from "./logic/motions/motion-for";
import { MOTION_OPTIONS, oscillatorSource } from "./logic/tuning";
import { PACKAGE } from "./package-name";
import type { Spring, SpringOptions } from "./types";

const OPTIONS: OptionTypes = { ...MOTION_OPTIONS, from: "any", manual: "boolean", codec: "table" };

/**
 * Creates a Readable that follows `goal` with physical motion. It starts at rest on the goal, and lasts until it is
 * destroyed or the current owner ends. Once its last observer has left, it lets go of its Sources until it is used again.
 *
 * @example
 * const scale = spring(() => (hovered.get() ? 1.1 : 1), { speed: 20, damping: 0.6 });
 */
export function spring(goal: Source<number>, options?: SpringOptions<number>): Spring<number>;
/** Creates a spring of a type of your own. Its velocity is a list of rates, one for each number that it encodes to. */
export function spring<T extends defined>(
	goal: Source<T>,
	options: SpringOptions<NoInfer<T>> & { readonly codec: Codec<T> },
): Spring<T, ReadonlyArray<number>>;
/** Creates a spring of a Roblox datatype. */
export function spring<T extends Datatype>(goal: Source<T>, options?: SpringOptions<NoInfer<T>>): Spring<T>;
/** Creates a spring in a function that is generic in what it moves. */
export function spring<T extends number | Datatype>(goal: Source<T>, options?: SpringOptions<NoInfer<T>>): Spring<T>;
// When more than three overloads fail, the compiler explains only the last, so that one has to cover every ordinary goal.
/** Creates a spring of an array or record of numbers and datatypes. */
export function spring<T extends number | Datatype | (object & AnimatableMembers<T>)>(
	goal: Source<T>,
	options?: SpringOptions<NoInfer<T>>,
): Spring<T>;
export function spring(goal: Source<defined>, options: SpringOptions<defined> & { codec?: unknown } = {}): unknown {
	checkOptions("spring", options, OPTIONS);
	const { from, manual, ignoreReducedMotion } = options;
	const tuning = oscillatorSource("spring", options);
	const source = isLive(goal) ? toReadable(goal) : undefined;
	const first = source ? source.peek() : goal;
	const valueType = valueTypeOf(PACKAGE, "spring: goal", first, options.codec as Codec<defined> | undefined);
	const motion = motionFor(valueType, first);
	if (from !== undefined) refuse("spring: options.from", motion.check(from));

	const node = new SpringNode(motion, typeIs(tuning, "function") ? untrack(tuning) : tuning);
	if (manual) node.getExtras().manual = true;
	node.start(source, ignoreReducedMotion);
	if (typeIs(tuning, "function")) node.tune(tuning);
	if (from !== undefined) node.setPosition(from);
	return node;
}
