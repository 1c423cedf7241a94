//!optimize 2
import type { Keypoint, Sequence, SequenceKind } from "../codecs/sequences";
import { mismatch } from "../errors";
import type { Problem } from "../errors";
import { DatatypeMotion } from "./datatype-motion";
import { GroupMotion } from "./group-motion";
import type { Group } from "./group-motion";
import type { Motion, Step } from "./motion";

/** Checks a goal or a position of a sequence spring. */
export function checkSequence(kind: SequenceKind, value: unknown): Problem {
	const fits =
		typeOf(value) === kind.name &&
		(value as Sequence).Keypoints.every((keypoint) => kind.keypoint.check(keypoint) === undefined);
	return fits ? undefined : mismatch(value, `a finite ${kind.name}`);
}

/** Where `keypoints` most lacks one that `model` has: before `index`, `alpha` of the way from the one before. */
function widestGap(keypoints: Keypoint[], model: ReadonlyArray<Keypoint>): { index: number; alpha: number } {
	const gap = { index: 1, alpha: 0 };
	let widest = 0;
	for (const { Time: time } of model) {
		const index = keypoints.findIndex((keypoint) => keypoint.Time > time);
		if (index < 1) continue;
		const before = time - keypoints[index - 1].Time;
		const after = keypoints[index].Time - time;
		if (math.min(before, after) <= widest) continue;
		widest = math.min(before, after);
		gap.index = index;
		gap.alpha = before / (before + after);
	}
	return gap;
}

/**
 * The motion of a NumberSequence or a ColorSequence. Keypoints are paired in order, after the shorter side has gained
 * some that leave its look unchanged.
 */
export class SequenceMotion implements Motion<Sequence> {
	private keypoints!: Keypoint[];
	private stops!: Array<DatatypeMotion<Keypoint>>;
	private group!: GroupMotion;

	constructor(
		private readonly kind: SequenceKind,
		private goal: Sequence,
	) {
		this.settle();
	}

	check(value: unknown): Problem {
		return checkSequence(this.kind, value);
	}

	checkVelocity(velocity: unknown): Problem {
		return this.group.checkVelocity(velocity);
	}

	aim(goal: Sequence): boolean {
		if (goal === this.goal) return false;
		this.goal = goal;
		this.grow(goal.Keypoints);
		this.group.aim(this.padded(goal));
		return true;
	}

	place(position: Sequence): Sequence {
		this.grow(position.Keypoints);
		this.keypoints = this.group.place(this.padded(position)) as unknown as Keypoint[];
		this.group.aim(this.padded(this.goal));
		return position;
	}

	push(velocity: Group, kept: 0 | 1): void {
		this.group.push(velocity, kept);
	}

	velocity(): Group {
		return this.group.velocity();
	}

	measure(reach: number): boolean {
		return this.group.measure(reach);
	}

	advance(...step: Step): Sequence | undefined {
		const keypoints = this.group.advance(...step) as Keypoint[] | undefined;
		if (!keypoints) return undefined;
		// The engine wants times in order from 0 to 1, whatever has overshot or been pushed.
		const last = keypoints.size() - 1;
		for (const index of $range(0, last)) {
			const keypoint = keypoints[index];
			const time = index === 0 ? 0 : index === last ? 1 : math.max(keypoint.Time, keypoints[index - 1].Time);
			if (time !== keypoint.Time) keypoints[index] = this.kind.retime(keypoint, time);
		}
		this.keypoints = keypoints;
		return this.kind.build(keypoints);
	}

	settle(): Sequence {
		this.keypoints = [...this.goal.Keypoints];
		this.stops = this.keypoints.map((keypoint) => new DatatypeMotion(this.kind.keypoint, keypoint));
		this.group = new GroupMotion(this.stops as unknown as Map<defined, Motion>);
		return this.goal;
	}

	/** Adds moving keypoints until there are as many as `model` has. */
	private grow(model: ReadonlyArray<Keypoint>): void {
		const { keypoints, stops, kind } = this;
		while (stops.size() < model.size()) {
			const { index, alpha } = widestGap(keypoints, model);
			const keypoint = kind.between(keypoints[index - 1], keypoints[index], alpha);
			const stop = new DatatypeMotion(kind.keypoint, keypoint);
			const after = stops[index].rates();
			stop.setRates(stops[index - 1].rates().map((rate, channel) => rate + (after[channel] - rate) * alpha));
			keypoints.insert(index, keypoint);
			stops.insert(index, stop);
		}
	}

	/** The keypoints of a sequence, made up to as many as are moving. */
	private padded(sequence: Sequence): Group {
		const keypoints = [...sequence.Keypoints];
		while (keypoints.size() < this.stops.size()) {
			const { index, alpha } = widestGap(keypoints, this.keypoints);
			keypoints.insert(index, this.kind.between(keypoints[index - 1], keypoints[index], alpha));
		}
		return keypoints as unknown as Group;
	}
}
