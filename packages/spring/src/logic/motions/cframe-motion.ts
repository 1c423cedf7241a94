//!optimize 2
import { mismatch, numberList } from "@rbxts/inlay-core/out/motion";
import type { Problem, ValueType } from "@rbxts/inlay-core/out/motion";
import type { Velocity } from "../../types";
import { codecOf } from "../channel-codec";
import { angularVelocity, quaternionOf, turnBetween, turned, turnRate } from "../rotation";
import type { Quaternion, Triple } from "../rotation";
import { ChannelMotion, DatatypeMotion } from "./channel-motion";
import type { Motion, Step } from "./motion";

const TURN = codecOf(numberList(3));

/**
 * The motion of a CFrame. Its rotation is a turn away from the goal, as an axis times an angle, that springs to zero.
 * That takes the shortest way, and has no poles.
 */
export class CFrameMotion implements Motion<CFrame> {
	private readonly translation: DatatypeMotion<Vector3>;
	private readonly turn = new ChannelMotion(TURN, [0, 0, 0]);
	private goalRotation: Quaternion;

	constructor(
		private readonly valueType: Extract<ValueType, { kind: "CFrame" }>,
		private goal: CFrame,
	) {
		this.translation = new DatatypeMotion(codecOf(valueType.position), goal.Position);
		this.goalRotation = quaternionOf(goal);
	}

	check(value: unknown): Problem {
		return this.valueType.check(value);
	}

	checkVelocity(velocity: unknown): Problem {
		if (!typeIs(velocity, "table")) return mismatch(velocity, "{ linear, angular }, two Vector3s");
		for (const key of ["linear", "angular"]) {
			const problem = this.translation.checkVelocity(rawget(velocity, key));
			if (problem !== undefined) return `.${key}${problem}`;
		}
		return undefined;
	}

	aim(goal: CFrame): boolean {
		if (goal === this.goal) return false;
		const rotation = this.rotation();
		this.goal = goal;
		this.goalRotation = quaternionOf(goal);
		this.translation.aim(goal.Position);
		this.orient(rotation, this.spin());
		return true;
	}

	place(position: CFrame): CFrame {
		this.translation.place(position.Position);
		this.orient(quaternionOf(position), this.spin());
		return position;
	}

	push({ linear, angular }: Velocity<CFrame>, kept: 0 | 1): void {
		const [x, y, z] = this.spin();
		this.translation.push(linear, kept);
		this.orient(this.rotation(), [x * kept + angular.X, y * kept + angular.Y, z * kept + angular.Z]);
	}

	velocity(): Velocity<CFrame> {
		return { linear: this.translation.velocity() as Vector3, angular: new Vector3(...this.spin()) };
	}

	measure(reach: number): boolean {
		const isMoving = this.translation.measure(reach);
		return this.turn.measure(reach) || isMoving;
	}

	advance(...step: Step): CFrame | undefined {
		const position = this.translation.advance(...step);
		const turn = this.turn.advance(...step);
		if (!position && !turn) return undefined;
		const { X, Y, Z } = position ?? this.translation.settle();
		const [x, y, z, w] = turned(this.goalRotation, (turn ?? this.turn.settle()) as Triple);
		return new CFrame(X, Y, Z, x, y, z, w);
	}

	settle(): CFrame {
		this.translation.settle();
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
