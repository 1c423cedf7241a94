//!optimize 2
import { toReadable } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { isFinite, mismatch, MovingValue, Phase, prefersReducedMotion } from "@rbxts/inlay-core/out/motion";
import type { Extras, Problem } from "@rbxts/inlay-core/out/motion";
import { refuse } from "../checks";
import type { Motion } from "../logic/motions/motion";
import { solve } from "../logic/oscillator";
import type { Oscillator } from "../logic/oscillator";
import { PACKAGE } from "../package-name";
import type { Spring } from "../types";
import { redirect, refreshMotion, startStepping, stopStepping } from "./moving-springs";

interface SpringExtras extends Extras {
	manual?: true;
	velocity?: Readable<defined>;
}

/** What `spring` returns. Its public methods are described on the `Spring` interface. */
export class SpringNode extends MovingValue<SpringExtras> implements Spring<defined, defined> {
	declare readonly velocity: Readable<defined>;

	constructor(
		readonly motion: Motion,
		public oscillator: Oscillator,
	) {
		super(motion.settle());
		// Cell sets up the class when the first one is made, so this cannot be done sooner.
		rawset(SpringNode, "__index", findMember);
	}

	setPosition(position: defined): void {
		if (this.phase === Phase.Destroyed) return;
		refuse("setPosition: position", this.motion.check(position));
		this.wake();
		refreshMotion(this);
		this.startMove(false, this.motion.place(position));
	}

	setVelocity(velocity: defined): void {
		this.push(velocity, 0, "setVelocity: velocity");
	}

	impulse(velocity: defined): void {
		this.push(velocity, 1, "impulse: velocity");
	}

	step(deltaTime: number): void {
		if (!isFinite(deltaTime) || deltaTime < 0) {
			refuse("step: deltaTime", mismatch(deltaTime, "a finite number of seconds, 0 or more"));
		}
		this.catchUp();
		if (this.phase === Phase.Moving && this.oscillator.speed > 0 && deltaTime > 0) this.advance(deltaTime);
	}

	/** Takes one step of a move, at a speed above zero. */
	advance(deltaTime: number): void {
		const { extras, motion } = this;
		if (prefersReducedMotion() && !(extras && extras.ignoreReducedMotion)) return this.arrive();
		const { speed, damping, spread, reach } = this.oscillator;
		refreshMotion(this);
		const [offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate] = solve(
			speed,
			damping,
			spread,
			deltaTime,
		);
		const value = motion.advance(reach, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);
		if (value === undefined) this.arrive();
		else if (extras && extras.velocity) this.announce(value);
		else this.publish(value);
	}

	/** Changes the tuning, and follows it if it is a function. */
	tune(source: Oscillator | (() => Oscillator)): void {
		const apply = (oscillator: Oscillator): void => {
			this.oscillator = oscillator;
			this.schedule();
		};
		this.followTuning(typeIs(source, "function") ? toReadable<Oscillator>(source) : undefined, apply);
		if (!typeIs(source, "function")) apply(source);
	}

	/** Starts a move after a change to the motion. Unless `always` is set, one that is still on its goal stays at rest. */
	startMove(always: boolean, position?: defined): void {
		if ((this.motion.measure(this.oscillator.reach) || always) && this.phase === Phase.Resting) {
			this.phase = Phase.Moving;
		}
		this.schedule();
		this.announce(position);
	}

	packageName(): string {
		return PACKAGE;
	}

	check(value: unknown): Problem {
		return this.motion.check(value);
	}

	aim(goal: defined): void {
		if (redirect(this, goal)) return;
		if (this.motion.aim(goal)) this.startMove(true);
		else this.schedule();
	}

	settle(): defined {
		return this.motion.settle();
	}

	isEndless(): boolean {
		return this.oscillator.damping === 0 || this.oscillator.speed === 0;
	}

	setRunning(running: boolean): void {
		const extras = this.extras;
		if (running && this.oscillator.speed > 0 && !(extras && extras.manual)) startStepping(this);
		else stopStepping(this);
	}

	private push(velocity: defined, kept: 0 | 1, subject: string): void {
		if (this.phase === Phase.Destroyed) return;
		refuse(subject, this.motion.checkVelocity(velocity));
		this.wake();
		refreshMotion(this);
		this.motion.push(velocity, kept);
		this.startMove(false);
	}
}

const findMember = MovingValue.indexFor<SpringNode>(SpringNode, {
	velocity: (spring) => {
		refreshMotion(spring);
		return (spring.getExtras().velocity ??= spring.addDetail(() => spring.motion.velocity()));
	},
});
