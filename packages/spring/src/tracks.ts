import { root, whenDestroyed } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { Phase } from "./drive";
import { tune } from "./follow";
import type { Motion } from "./motions/motion";
import { oscillatorOf } from "./oscillator";
import type { Oscillator } from "./oscillator";
import { SpringNode } from "./spring-node";

/** The link from a spring to the one property that it moves. It exists only while the property is moving. */
export interface Track {
	readonly spring: SpringNode;
	/** Tells the call that drives the property that it no longer does, and whether that is because it arrived. */
	release?: (arrived: boolean) => void;
	/** Whether a value read from the property is the track's last write, and not someone else's. */
	readonly wrote: (value: unknown) => boolean;
	/** Ends the track, and leaves the property where it is. */
	readonly stop: Dispose;
}

type ByProperty<T> = Map<Instance, Map<string, T>>;

const INTEGER_PROPERTIES = new ReadonlySet([
	"ZIndex",
	"LayoutOrder",
	"DisplayOrder",
	"MaxVisibleGraphemes",
	"BorderSizePixel",
	"ScrollBarThickness",
	"MinTextSize",
	"MaxTextSize",
]);
/** A number property reads back as a float32. */
const READ_BACK_ERROR = 1e-6;
const PAUSED = oscillatorOf(0, 1);

const tracks: ByProperty<Track> = new Map();
/** Springs that were stopped just now. An effect stops its last animation before it starts the next. */
const interrupted: ByProperty<SpringNode> = new Map();

function store<T>(map: ByProperty<T>, instance: Instance, property: string, value: T | undefined): void {
	const entries = map.get(instance) ?? new Map<string, T>();
	if (value === undefined) entries.delete(property);
	else entries.set(property, value);
	if (entries.isEmpty()) map.delete(instance);
	else map.set(instance, entries);
}

/** Returns the track of a property that is moving. */
export function findTrack(instance: Instance, property: string): Track | undefined {
	return tracks.get(instance)?.get(property);
}

/** Starts a track for a property that has none. `motion` rests on the property's value. */
export function startTrack(instance: Instance, property: string, motion: Motion, oscillator: Oscillator): Track {
	const spring = interrupted.get(instance)?.get(property) ?? new SpringNode(motion, oscillator);
	store(interrupted, instance, property, undefined);
	const integer = INTEGER_PROPERTIES.has(property) || (property === "Value" && instance.IsA("IntValue"));
	const fit = (value: unknown): unknown => (integer ? math.round(value as number) : value);
	let written = fit(spring.peek());

	function write(value: unknown): void {
		const fitted = fit(value);
		if (fitted === written) return;
		written = fitted;
		(instance as unknown as Record<string, unknown>)[property] = fitted;
	}

	function finish(arrived: boolean): void {
		if (findTrack(instance, property) !== track) return;
		store(tracks, instance, property, undefined);
		tune(spring, PAUSED);
		disconnect();
		if (!arrived) {
			if (interrupted.isEmpty()) task.defer(() => interrupted.clear());
			store(interrupted, instance, property, spring);
		}
		// The spring may have moved in this frame already, with its listener still waiting.
		write(spring.peek());
		track.release?.(arrived);
	}

	const track: Track = {
		spring,
		wrote: (value) =>
			typeIs(value, "number") && typeIs(written, "number")
				? math.abs(value - written) <= math.abs(written) * READ_BACK_ERROR
				: value === written,
		stop: () => finish(false),
	};
	const disconnect = root(() => {
		whenDestroyed(instance, track.stop);
		spring.subscribe(write);
		spring.onSettle(() => {
			// A handler of the last write may have sent it off again.
			if (spring.phase === Phase.Resting) finish(true);
		});
	});
	store(tracks, instance, property, track);
	return track;
}
