const MODULUS = 2147483647;
const MULTIPLIER = 48271;

/** Random choices that repeat exactly for a seed, on every Luau host. */
export class Dice {
	private state: number;

	constructor(seed: number) {
		// Spreads neighbouring seeds, whose first rolls would otherwise be alike.
		this.state = ((seed * 2654435761) % (MODULUS - 1)) + 1;
	}

	/** A number from `min` up to, but not including, `max`. */
	between(min: number, max: number): number {
		this.state = (this.state * MULTIPLIER) % MODULUS;
		return min + ((max - min) * (this.state - 1)) / (MODULUS - 1);
	}

	/** A whole number from `min` to `max`, both included. */
	integer(min: number, max: number): number {
		return math.floor(this.between(min, max + 1));
	}

	/** True with the given probability. */
	chance(probability: number): boolean {
		return this.between(0, 1) < probability;
	}

	/** One of the choices. */
	pick<T extends defined>(choices: ReadonlyArray<T>): T {
		return choices[this.integer(0, choices.size() - 1)];
	}
}

/** Checks a property for the seeds 1 to `count`. A failure names its seed. */
export function forSeeds(count: number, property: (dice: Dice) => void): void {
	for (const seed of $range(1, count)) {
		const [held, problem] = xpcall(
			() => property(new Dice(seed)),
			(thrown) => debug.traceback(tostring(thrown), 2),
		);
		if (!held) error(`Seed ${seed}: ${problem}`, 0);
	}
}
