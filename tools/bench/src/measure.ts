import { sim } from "@rbxts/inlay-sim";
import { liveBytes } from "./heap";
import { awaitQuiet, isQuiet } from "./quiet";
import type { Contender, Row, Trial } from "./types";

/** One reading: of seconds for a step, or of bytes. */
export interface Sample {
	readonly value: number;
	readonly engineCalls: number;
	readonly writes: number;
	/** How far the heap grew in a step. It is too low if the collector ran meanwhile. */
	readonly garbage: number;
	/** Whether the machine was running slowly when it ended. */
	readonly disturbed?: boolean;
}

function finish(trial: Trial): void {
	trial.dispose();
	sim.flush();
}

function time(trial: Trial, steps: number): Sample {
	const { step } = trial;
	sim.flush();
	const engineCalls = sim.engineCalls();
	const writes = sim.writes();
	awaitQuiet();
	const kilobytes = gcinfo();
	const startedAt = os.clock();
	for (const count of $range(1, steps)) step(count);
	const seconds = os.clock() - startedAt;
	const sample = {
		value: (trial.seconds ? trial.seconds() : seconds) / steps,
		garbage: ((gcinfo() - kilobytes) * 1024) / steps,
		engineCalls: (sim.engineCalls() - engineCalls) / steps,
		writes: (sim.writes() - writes) / steps,
		disturbed: !isQuiet(),
	};
	trial.check(steps);
	return sample;
}

/** Sets a contender up `copies` times over. Gives the seconds for a step of each, and the bytes that one then holds. */
export function weigh(
	contender: Contender,
	size: number,
	steps: number,
	copies = 1,
): { times: number[]; bytes: number } {
	const trials = new Array<Trial>(copies);
	const times = new Array<number>(copies);
	const before = liveBytes();
	for (const _ of $range(1, copies)) {
		const trial = contender(size);
		times.push(time(trial, steps).value);
		trials.push(trial);
	}
	const during = liveBytes();
	for (const trial of trials) finish(trial);
	trials.clear();
	// A library may hold on to an earlier trial until it next runs, which would make the first reading too high.
	return { times, bytes: (during - math.min(before, liveBytes())) / copies };
}

/** One checked sample of a library on a row. */
export function sampleOf({ contenders, steps, bytesOver }: Row, library: string, size: number): Sample {
	if (bytesOver) {
		const baseline = bytesOver[library] as Contender | undefined;
		const bytes =
			weigh(contenders[library], size, steps).bytes - (baseline ? weigh(baseline, size, steps).bytes : 0);
		return { value: bytes / size, engineCalls: 0, writes: 0, garbage: 0 };
	}
	const trial = contenders[library](size);
	const sample = time(trial, steps);
	finish(trial);
	return sample;
}
