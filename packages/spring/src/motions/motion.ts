import type { Problem } from "../errors";
import type { Factors } from "../oscillator";

/** One step of an oscillator. It is passed as separate numbers, which cost less to read than fields. */
export type Step = [reach: number, ...Factors];

/** The position, velocity and goal of one value. It knows nothing of frames or listeners, and trusts checked input. */
export interface Motion<T = defined> {
	/** Checks a goal or a position. */
	check(value: unknown): Problem;
	checkVelocity(velocity: unknown): Problem;
	/** Changes the goal. Returns whether it is a new one. */
	aim(goal: T): boolean;
	/** Changes the position. Returns it as a value that the caller cannot change afterwards. */
	place(position: T): T;
	/** Sets the velocity to `velocity` plus `kept` times the present one. */
	push(velocity: unknown, kept: 0 | 1): void;
	velocity(): defined;
	/** Takes what is left to do as the size of the move. Returns whether anything is left. */
	measure(reach: number): boolean;
	/** Takes a step. Returns the new position, or nothing once it is close enough to settle. */
	advance(...step: Step): T | undefined;
	/** Comes to rest on the goal, and returns it. */
	settle(): T;
}

/** The share of a move that may be left when it settles. */
const REST_SHARE = 1e-4;
/** Below this, doubles lose the precision to keep decaying. */
const SMALLEST_TOLERANCE = 1e-300;
/** In seconds. Without a limit, a push on a paused spring would count as an endless move. */
const LONGEST_REACH = 1;

/** How little has to be left of a move before it settles. Relative, so that a move of any size takes equally long. */
export function toleranceOf(offset: number, rate: number, reach: number): number {
	// A duration of 0 has no reach, and a push would count as no move at all under the tuning that follows.
	const seconds = reach > 0 && reach < LONGEST_REACH ? reach : LONGEST_REACH;
	const size = math.abs(offset) + math.abs(rate) * seconds;
	return math.max(size * REST_SHARE, SMALLEST_TOLERANCE);
}
