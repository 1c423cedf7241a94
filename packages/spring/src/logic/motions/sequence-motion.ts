//!optimize 2
import type { Keypoint, Problem, Sequence, SequenceType } from "@rbxts/inlay-core/out/motion";
import { codecOf } from "../channel-codec";
import { DatatypeMotion } from "./channel-motion";
import { GroupMotion } from "./group-motion";
import type { Group } from "./group-motion";
import type { Motion, Step } from "./motion";

/**
 * The motion of a NumberSequence or a ColorSequence. Keypoints are paired in order, after the shorter side has gained
 * some that leave its look unchanged.
 */
export class SequenceMotion implements Motion<Sequence> {
	private keypoints!: Keypoint[];
	private motions!: Array<DatatypeMotion<Keypoint>>;
	private group!: GroupMotion;

	constructor(
		private readonly valueType: SequenceType,
		private goal: Sequence,
	) {
		this.settle();
	}

	check(value: unknown): Problem {
		return this.valueType.check(value);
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
		this.keypoints = keypoints;
		return this.valueType.build(keypoints);
	}

	settle(): Sequence {
		this.keypoints = [...this.goal.Keypoints];
		this.motions = this.keypoints.map((keypoint) => this.motionOf(keypoint));
		this.group = new GroupMotion(this.motions as unknown as Map<defined, Motion>);
		return this.goal;
	}

	private motionOf(keypoint: Keypoint): DatatypeMotion<Keypoint> {
		return new DatatypeMotion(codecOf(this.valueType.keypoint), keypoint);
	}

	/** Adds moving keypoints until there are as many as `model` has. Each gets a velocity between its neighbours'. */
	private grow(model: ReadonlyArray<Keypoint>): void {
		const { keypoints, motions } = this;
		this.valueType.pad(keypoints, model, (index, alpha) => {
			const motion = this.motionOf(keypoints[index]);
			const after = motions[index].rates();
			motion.setRates(motions[index - 1].rates().map((rate, channel) => rate + (after[channel] - rate) * alpha));
			motions.insert(index, motion);
		});
	}

	/** The keypoints of a sequence, made up to as many as are moving. */
	private padded(sequence: Sequence): Group {
		return this.valueType.pad([...sequence.Keypoints], this.keypoints) as unknown as Group;
	}
}
