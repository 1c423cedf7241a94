import { sim } from "@rbxts/inlay-sim";
import { contendersOf, verify } from "../types";
import type { Row, Trial } from "../types";
import { KINDS } from "./kinds";
import type { Kind, Moved } from "./kinds";
import { SPRINGS } from "./libraries";
import type { Order, SpringLibrary } from "./libraries";
import { frameSeconds, integrate } from "./reference";

function progressAfter(seconds: number, order: Order): number {
	const motion = { position: 0, velocity: 0 };
	integrate(motion, 1, order, seconds, 1000);
	return motion.position;
}

/**
 * Times frames of `size` moving values, each with a listener. `start` returns what stops them, or nothing if it has
 * started none. `expected` says how far along one of them should be.
 */
export function motionTrial(
	kind: Kind,
	size: number,
	start: (listeners: ReadonlyArray<(value: Moved) => void>) => (() => void) | undefined,
	expected: (index: number, seconds: number) => number,
): Trial {
	const seen = new Array<Moved>(size, kind.from);
	let calls = 0;
	const stop = start(
		seen.map((_, index) => (value: Moved): void => {
			calls += 1;
			seen[index] = value;
		}),
	);
	calls = 0;

	const check = (steps: number): void => {
		if (!stop) return;
		verify("the number of listener calls", calls, size * steps);
		let seconds = 0;
		for (const count of $range(1, steps)) seconds += frameSeconds(count);
		for (const index of $range(0, size - 1, math.ceil(size / 7))) {
			const miss = kind.progress(seen[index]) - expected(index, seconds);
			verify(`whether a miss of ${miss} is small`, math.abs(miss) < kind.tolerance, true);
		}
	};
	const dispose = (): void => {
		stop?.();
		sim.step();
	};
	return { step: (count) => sim.step(1, frameSeconds(count)), check, dispose };
}

/** Starts `size` springs, which step by frames. With `start` left out, there are only their listeners. */
export function springTrial(start: SpringLibrary | undefined, kind: Kind, size: number, mixed: boolean): Trial {
	let orders: Order[] = [];
	return motionTrial(
		kind,
		size,
		(listeners) => {
			orders = listeners.map((listener, index) => ({
				speed: mixed ? 5 + (3 * index) / size : 6,
				damping: mixed ? (4 + (index % 7)) / 10 : 0.8,
				listener,
			}));
			return start?.(kind, orders);
		},
		(index, seconds) => progressAfter(seconds, orders[index]),
	);
}

/** The two rows of one type of value. */
export function springRows(name: keyof typeof KINDS, target: number): Row[] {
	return [false, true].map((mixed) => ({
		name: `${name}, ${mixed ? "mixed" : "same"} tuning`,
		work: "A frame of # springs, each with a listener",
		size: 2000,
		steps: 30,
		target,
		contenders: contendersOf(SPRINGS, (start, size) => springTrial(start, KINDS[name], size, mixed)),
	}));
}
