import { subtract, times, ZERO } from "./geometry";
import type { Point } from "./geometry";

/** Long enough to smooth out uneven input, and short enough that a pause before letting go is not a throw. */
const WINDOW_SECONDS = 0.08;

interface Sample {
	readonly time: number;
	readonly point: Point;
}

/** Estimates a pointer's velocity from where it is in each frame. */
export class VelocityTracker {
	/** In pixels a second. */
	velocity = ZERO;
	private time = 0;
	private readonly samples: Sample[];

	constructor(start: Point) {
		this.samples = [{ time: 0, point: start }];
	}

	/** Notes where the pointer is, `deltaTime` seconds after the last sample. */
	sample(point: Point, deltaTime: number): void {
		if (deltaTime <= 0) return;
		const { samples } = this;
		this.time += deltaTime;
		samples.push({ time: this.time, point });
		while (this.time - samples[1].time >= WINDOW_SECONDS) samples.shift();
		this.velocity = times(subtract(point, samples[0].point), 1 / (this.time - samples[0].time));
	}
}
