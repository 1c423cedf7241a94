import { own, ownerToken, toReadable, untrack } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { customCodec } from "./codecs/custom";
import { extrasOf } from "./drive";
import { refuse } from "./errors";
import { follow, tune } from "./follow";
import { ChannelMotion } from "./motions/channel-motion";
import type { Motion } from "./motions/motion";
import { motionFor } from "./motions/motion-for";
import { checkOptions, isLive, MOTION_OPTIONS, oscillatorSource } from "./options";
import type { OptionTypes } from "./options";
import { SpringNode } from "./spring-node";
import type { AnimatableMembers, Codec, Datatype, Spring, SpringOptions } from "./types";

const OPTIONS: OptionTypes = { ...MOTION_OPTIONS, from: "any", manual: "boolean", codec: "table" };

function createMotion(goal: defined, codec: Codec<defined> | undefined): Motion {
	const motion = codec ? new ChannelMotion(customCodec(codec, goal), goal) : motionFor(goal);
	if (typeIs(motion, "string")) refuse("spring: goal", motion);
	return motion as Motion;
}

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
/** Creates a spring of a Roblox datatype, or of an array or record of numbers and datatypes. */
export function spring<T extends Datatype | (object & AnimatableMembers<T>)>(
	goal: Source<T>,
	options?: SpringOptions<NoInfer<T>>,
): Spring<T>;
export function spring(goal: Source<defined>, options: SpringOptions<defined> & { codec?: unknown } = {}): unknown {
	checkOptions("spring", options, OPTIONS);
	const { from, manual, ignoreReducedMotion } = options;
	const tuning = oscillatorSource("spring", options);
	const source = isLive(goal) ? toReadable(goal) : undefined;
	const motion = createMotion(source ? source.peek() : goal, options.codec as Codec<defined> | undefined);
	if (from !== undefined) refuse("spring: options.from", motion.check(from));

	const node = new SpringNode(motion, typeIs(tuning, "function") ? untrack(tuning) : tuning);
	if (manual) extrasOf(node).manual = true;
	if (ignoreReducedMotion) extrasOf(node).ignoreReducedMotion = true;
	if (source) follow(node, source, "spring: goal");
	if (typeIs(tuning, "function")) tune(node, tuning);
	if (ownerToken()) extrasOf(node).leaveOwner = own(() => node.destroy());
	if (from !== undefined) node.setPosition(from);
	return node;
}
