//!optimize 2
import { allFinite, numberList } from "../codecs/channel-codec";
import type { ChannelCodec } from "../codecs/channel-codec";
import { VECTOR3 } from "../codecs/datatypes";
import { angularVelocity, quaternionOf, turnBetween, turned, turnRate } from "../codecs/rotation";
import type { Quaternion, Triple } from "../codecs/rotation";
import { mismatch, within } from "../errors";
import type { Problem } from "../errors";
import type { Velocity } from "../types";
import { ChannelMotion } from "./channel-motion";
import { DatatypeMotion } from "./datatype-motion";
import type { Motion, Step } from "./motion";

const TURN: ChannelCodec<ReadonlyArray<number>> = { ...numberList(3), rates: numberList(3) };

/** Checks a goal or a position of a CFrame spring. */
export function checkPose(value: unknown): Problem {
	if (typeIs(value, "CFrame") && allFinite([...value.GetComponents()])) return undefined;
	return mismatch(value, "a finite CFrame");
}

/**
 * The motion of a CFrame. Its rotation is a turn away from the goal, as an axis times an angle, that springs to zero.
 * That takes the shortest way, and has no poles.
 */
export class PoseMotion implements Motion<CFrame> {
	private readonly shift: DatatypeMotion<Vector3>;
	private readonly turn = new ChannelMotion(TURN, [0, 0, 0]);
	private goalRotation: Quaternion;

	constructor(private goal: CFrame) {
		this.shift = new DatatypeMotion(VECTOR3, goal.Position);
		this.goalRotation = quaternionOf(goal);
	}

	check(value: unknown): Problem {
		return checkPose(value);
	}

	checkVelocity(velocity: unknown): Problem {
		if (!typeIs(velocity, "table")) return mismatch(velocity, "{ linear, angular }, two Vector3s");
		for (const key of ["linear", "angular"]) {
			const problem = VECTOR3.check(rawget(velocity, key));
			if (problem !== undefined) return within(key, problem);
		}
		return undefined;
	}

	aim(goal: CFrame): boolean {
		if (goal === this.goal) return false;
		const rotation = this.rotation();
		this.goal = goal;
		this.goalRotation = quaternionOf(goal);
		this.shift.aim(goal.Position);
		this.orient(rotation, this.spin());
		return true;
	}

	place(position: CFrame): CFrame {
		this.shift.place(position.Position);
		this.orient(quaternionOf(position), this.spin());
		return position;
	}

	push({ linear, angular }: Velocity<CFrame>, kept: 0 | 1): void {
		const [x, y, z] = this.spin();
		this.shift.push(linear, kept);
		this.orient(this.rotation(), [x * kept + angular.X, y * kept + angular.Y, z * kept + angular.Z]);
	}

	velocity(): Velocity<CFrame> {
		return { linear: this.shift.velocity() as Vector3, angular: new Vector3(...this.spin()) };
	}

	measure(reach: number): boolean {
		const shifting = this.shift.measure(reach);
		return this.turn.measure(reach) || shifting;
	}

	advance(...step: Step): CFrame | undefined {
		const position = this.shift.advance(...step);
		const turn = this.turn.advance(...step);
		if (!position && !turn) return undefined;
		const { X, Y, Z } = position ?? this.shift.settle();
		const [x, y, z, w] = turned(this.goalRotation, (turn ?? this.turn.settle()) as Triple);
		return new CFrame(X, Y, Z, x, y, z, w);
	}

	settle(): CFrame {
		this.shift.settle();
		this.turn.settle();
		return this.goal;
	}

	private rotation(): Quaternion {
		return turned(this.goalRotation, this.turn.positions() as Triple);
	}

	private spin(): Triple {
		return angularVelocity(this.turn.positions() as Triple, this.turn.rates() as Triple);
	}

	/** Restates a rotation and an angular velocity as seen from the goal. */
	private orient(rotation: Quaternion, spin: Triple): void {
		const turn = turnBetween(this.goalRotation, rotation);
		this.turn.placeChannels(turn);
		this.turn.setRates(turnRate(turn, spin));
	}
}
