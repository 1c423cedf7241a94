import { checkOptions } from "../checks";
import { checkRepeats } from "../timing-options";
import type { Step, Timeline, TimelineOptions } from "../types";
import { planOf } from "./plan";
import { TimelinePlayer } from "./player";

/**
 * Lays out changes to Instances' properties, waits and callbacks in time. It does not play until `play` is called, but
 * shows each property's first `from` at once. It lasts until it is destroyed or the current owner ends.
 *
 * @example
 * timeline([
 * 	{ target: card, from: { GroupTransparency: 1 }, to: { GroupTransparency: 0 } },
 * 	{ target: stars, from: { Rotation: -90 }, stagger: 0.1, overlap: 0.1 },
 * 	{ wait: 2 },
 * 	{ call: () => card.Destroy() },
 * ]).play();
 */
export function timeline<Targets extends unknown[] | []>(
	steps: { readonly [Index in keyof Targets]: Step<Targets[Index]> },
	options?: TimelineOptions,
): Timeline;
export function timeline(steps: ReadonlyArray<unknown>, options: TimelineOptions = {}): Timeline {
	checkOptions("timeline", options, { repeats: "any", ignoreReducedMotion: "boolean" });
	const repeats = checkRepeats("timeline", options.repeats ?? 0);
	return new TimelinePlayer(planOf(steps as ReadonlyArray<Step>), repeats, options.ignoreReducedMotion ?? false);
}
