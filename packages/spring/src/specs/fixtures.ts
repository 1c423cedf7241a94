import { expectClose } from "@rbxts/inlay-spec-kit";
import type { Spring } from "..";

export const FRAME = 1 / 60;

/** Steps a spring until it rests, and returns how many frames that took. */
export function runOut<T, V>(moving: Spring<T, V>, eachFrame?: (value: T) => void) {
	for (const frame of $range(1, 3000)) {
		moving.step(FRAME);
		eachFrame?.(moving.peek());
		if (moving.settled.peek()) return frame;
	}
	error("The spring never came to rest");
}

/** Integrates x'' = -speed² x - 2 damping speed x' with Runge-Kutta, sharing nothing with the closed form. */
export function integrate(offset: number, rate: number, speed: number, damping: number, seconds: number) {
	const steps = 1500;
	const h = seconds / steps;
	const force = (x: number, v: number) => -speed * speed * x - 2 * damping * speed * v;
	for (const _ of $range(1, steps)) {
		const a1 = force(offset, rate);
		const v2 = rate + (h / 2) * a1;
		const a2 = force(offset + (h / 2) * rate, v2);
		const v3 = rate + (h / 2) * a2;
		const a3 = force(offset + (h / 2) * v2, v3);
		const v4 = rate + h * a3;
		const a4 = force(offset + h * v3, v4);
		offset += (h / 6) * (rate + 2 * v2 + 2 * v3 + v4);
		rate += (h / 6) * (a1 + 2 * a2 + 2 * a3 + a4);
	}
	return { offset, rate };
}

export function expectNear(actual: Vector3, expected: Vector3, tolerance: number, what = "vector") {
	expectClose(actual.sub(expected).Magnitude, 0, tolerance, `the distance of ${what} ${actual} from ${expected}`);
}
