//!optimize 2

/** A damped harmonic oscillator, shared by all springs of one tuning. */
export interface Oscillator {
	readonly speed: number;
	readonly damping: number;
	/** `sqrt(|1 - damping²|)`. Below a damping of 1, it swings at this share of its speed. */
	readonly spread: number;
	/** A rate times this many seconds is the farthest that the rate alone can carry a spring. */
	readonly reach: number;
}

/** An oscillator's exact step is linear in a spring's offset from the goal and that offset's rate. These are its factors. */
export type Factors = [offsetFromOffset: number, offsetFromRate: number, rateFromOffset: number, rateFromRate: number];

const shared = setmetatable(new Map<string, Oscillator>(), { __mode: "v" });
let latest: Oscillator | undefined;

/** Returns the oscillator of a speed in radians a second and a damping ratio. */
export function oscillatorOf(speed: number, damping: number): Oscillator {
	// Springs are often made in a row with one tuning, and writing numbers as a key is slow.
	if (latest && latest.speed === speed && latest.damping === damping) return latest;
	const key = `${speed} ${damping}`;
	let oscillator = shared.get(key);
	if (!oscillator) {
		const spread = math.sqrt(math.abs(damping - 1) * (damping + 1));
		const fastestDecay = damping > 1 ? damping + spread : 1;
		oscillator = { speed, damping, spread, reach: 1 / (speed * fastestDecay) };
		shared.set(key, oscillator);
	}
	return (latest = oscillator);
}

/** Works out the factors of a step. No branch subtracts near-equal terms, so they agree around a damping of 1. */
export function solve(speed: number, damping: number, spread: number, deltaTime: number): LuaTuple<Factors> {
	const phase = speed * deltaTime;
	// The decaying cosine, and the decaying sine over its frequency, or cosh and sinh above a damping of 1.
	let even: number;
	let odd: number;
	if (damping < 1) {
		const decay = math.exp(-damping * phase);
		const angle = spread * phase;
		even = decay * math.cos(angle);
		odd = (decay * math.sin(angle)) / spread;
	} else if (damping === 1) {
		even = math.exp(-phase);
		odd = even * phase;
	} else {
		// Written with tanh, since cosh and sinh overflow on a long step.
		const tangent = math.tanh(spread * phase);
		even = math.exp(-phase / (damping + spread)) / (1 + tangent);
		odd = (even * tangent) / spread;
	}
	const skew = damping * odd;
	return $tuple(even + skew, odd / speed, -odd * speed, even - skew);
}
