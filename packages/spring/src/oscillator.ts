//!optimize 2

/**
 * A damped harmonic oscillator, shared by all springs of one tuning. Its exact step is linear in a spring's offset
 * from the goal and that offset's rate, so the four factors are worked out once a frame.
 */
export interface Oscillator {
	readonly speed: number;
	readonly damping: number;
	/** A rate times this many seconds is the farthest that the rate alone can carry a spring. */
	readonly reach: number;
	/** The step that the factors are for. */
	deltaTime: number;
	offsetFromOffset: number;
	offsetFromRate: number;
	rateFromOffset: number;
	rateFromRate: number;
}

const shared = setmetatable(new Map<string, Oscillator>(), { __mode: "v" });

/** Returns the oscillator of a speed in radians a second and a damping ratio. */
export function oscillatorOf(speed: number, damping: number): Oscillator {
	const key = `${speed} ${damping}`;
	let oscillator = shared.get(key);
	if (!oscillator) {
		const fastestDecay = damping > 1 ? damping + math.sqrt(damping * damping - 1) : 1;
		oscillator = {
			speed,
			damping,
			reach: 1 / (speed * fastestDecay),
			deltaTime: 0,
			offsetFromOffset: 1,
			offsetFromRate: 0,
			rateFromOffset: 0,
			rateFromRate: 1,
		};
		shared.set(key, oscillator);
	}
	return oscillator;
}

/** Works out the factors of a step. No branch subtracts near-equal terms, so they agree around a damping of 1. */
export function solve(oscillator: Oscillator, deltaTime: number): void {
	const { speed, damping } = oscillator;
	const phase = speed * deltaTime;
	// The decaying cosine, and the decaying sine over its frequency, or their hyperbolic twins.
	let even: number;
	let odd: number;
	if (damping < 1) {
		const frequency = math.sqrt((1 - damping) * (1 + damping));
		const decay = math.exp(-damping * phase);
		even = decay * math.cos(frequency * phase);
		odd = (decay * math.sin(frequency * phase)) / frequency;
	} else if (damping === 1) {
		even = math.exp(-phase);
		odd = even * phase;
	} else {
		// Written with tanh, since cosh and sinh overflow on a long step.
		const spread = math.sqrt((damping - 1) * (damping + 1));
		const tangent = math.tanh(spread * phase);
		even = math.exp(-phase / (damping + spread)) / (1 + tangent);
		odd = (even * tangent) / spread;
	}
	oscillator.deltaTime = deltaTime;
	oscillator.offsetFromOffset = even + damping * odd;
	oscillator.offsetFromRate = odd / speed;
	oscillator.rateFromOffset = -odd * speed;
	oscillator.rateFromRate = even - damping * odd;
}
