import { checkType, computed, fail, toReadable } from "@rbxts/inlay-core";
import type { Readable, Source } from "@rbxts/inlay-core";
import { isFinite, isLive, mismatch, valueTypeOf } from "@rbxts/inlay-core/out/motion";
import type { AnimatableMembers, Codec, Datatype } from "@rbxts/inlay-core/out/motion";
import { checkOptions, refuse } from "./checks";
import { curveOf } from "./easing";
import { mixOf } from "./logic/mix";
import type { Mix } from "./logic/mix";
import type { Curve } from "./logic/timing";
import { PACKAGE } from "./package-name";
import type { KeyframesOptions, Stop } from "./types";

/** The way from one stop to the next. */
interface Stretch {
	readonly start: number;
	readonly length: number;
	readonly mix: Mix;
	readonly curve: Curve | undefined;
}

function checkProgress(subject: string, progress: unknown): void {
	if (!isFinite(progress)) refuse(subject, mismatch(progress, "a finite number"));
}

function stretchesOf(stops: ReadonlyArray<Stop<defined>>, codec: Codec<defined> | undefined): Stretch[] {
	checkType(PACKAGE, "keyframes, stops", stops, "table");
	if (stops.size() < 2) fail(PACKAGE, "keyframes: there are fewer than two stops. Pass at least a first and a last.");
	for (const index of $range(0, stops.size() - 1)) {
		const subject = `keyframes: stops[${index}]`;
		if (!typeIs(stops[index], "table")) refuse(subject, mismatch(stops[index], "[progress, value]"));
		checkProgress(`${subject}'s progress`, stops[index][0]);
	}

	const valueType = valueTypeOf(PACKAGE, "keyframes: stops[0]'s value", stops[0][1], codec);
	const stretches: Stretch[] = [];
	for (const index of $range(1, stops.size() - 1)) {
		const subject = `keyframes: stops[${index}]`;
		const [start, from] = stops[index - 1];
		const [progress, to, easing] = stops[index];
		if (progress < start) {
			fail(PACKAGE, `${subject} is at ${progress}, before the stop at ${start}. Sort the stops by progress.`);
		}
		refuse(`${subject}'s value`, valueType.check(to));
		const curve = easing === undefined ? undefined : curveOf(`${subject}'s easing`, easing);
		stretches.push({ start, length: progress - start, mix: mixOf(valueType, from, to), curve });
	}
	return stretches;
}

function valueAt(stretches: ReadonlyArray<Stretch>, progress: number, clamp: boolean): defined {
	let index = stretches.size() - 1;
	while (index > 0 && stretches[index].start > progress) index -= 1;
	const { start, length, mix, curve } = stretches[index];
	if (length === 0) return mix(progress < start ? 0 : 1);
	const share = (progress - start) / length;
	if (share > 0 && share < 1) return mix(curve ? curve(share) : share);
	return mix(clamp ? math.clamp(share, 0, 1) : share);
}

/**
 * Maps a number through stops, so that a spring, a tween or a scroll position can drive an effect of many steps. The
 * result is a computed, and needs no disposing.
 *
 * @example
 * const wobble = keyframes(tween(1, { from: 0 }), [[0, 0], [0.3, -8], [0.7, 8], [1, 0]]);
 */
export function keyframes(
	progress: Source<number>,
	stops: ReadonlyArray<Stop<number>>,
	options?: KeyframesOptions,
): Readable<number>;
/** Maps a number through stops of a type of your own. */
export function keyframes<T extends defined>(
	progress: Source<number>,
	stops: ReadonlyArray<Stop<T>>,
	options: KeyframesOptions & { readonly codec: Codec<T> },
): Readable<T>;
/** Maps a number through stops of a Roblox datatype, or of an array or record of numbers and datatypes. */
export function keyframes<T extends Datatype | (object & AnimatableMembers<T>)>(
	progress: Source<number>,
	stops: ReadonlyArray<Stop<T>>,
	options?: KeyframesOptions,
): Readable<T>;
export function keyframes(
	progress: Source<number>,
	stops: ReadonlyArray<Stop<defined>>,
	options: KeyframesOptions & { readonly codec?: unknown } = {},
): unknown {
	checkOptions("keyframes", options, { clamp: "boolean", codec: "table" });
	if (!isLive(progress)) checkProgress("keyframes: progress", progress);
	const { clamp = true } = options;
	const stretches = stretchesOf(stops, options.codec as Codec<defined> | undefined);
	const source = toReadable(progress);
	return computed(() => {
		const value = source.get();
		checkProgress("keyframes: progress", value);
		return valueAt(stretches, value, clamp);
	});
}
