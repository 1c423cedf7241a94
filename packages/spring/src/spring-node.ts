//!optimize 2
import { batch, callSafely, Cell, checkType, root } from "@rbxts/inlay-core";
import type { Dispose, Readable, Source } from "@rbxts/inlay-core";
import { indexWithGetters } from "./cells";
import { advance, announce, arrive, disturb, extrasOf, Phase } from "./drive";
import type { Arrival, Driven, Extras } from "./drive";
import { isFinite, mismatch, PACKAGE, refuse } from "./errors";
import { aim, catchUp, follow, tune, unfollow } from "./follow";
import { Gauge } from "./gauge";
import type { Motion } from "./motions/motion";
import { isLive } from "./options";
import type { Oscillator } from "./oscillator";
import { reviewObservers, wake } from "./sleep";
import type { Spring } from "./types";

function retarget(spring: Driven, goal: Source<defined>, subject: string): void {
	if (isLive(goal)) {
		// The Source belongs to the spring, not to the effect that happens to make this call.
		batch(() => root(() => follow(spring, goal, subject)));
	} else {
		refuse(subject, spring.motion.check(goal));
		unfollow(spring);
		aim(spring, goal);
	}
	wake(spring);
}

function push(spring: Driven, velocity: defined, kept: 0 | 1, subject: string): void {
	if (spring.phase === Phase.Destroyed) return;
	refuse(subject, spring.motion.checkVelocity(velocity));
	wake(spring);
	spring.motion.push(velocity, kept);
	disturb(spring, false);
}

/** What `spring` returns. Its methods are described on the `Spring` interface. */
export class SpringNode extends Cell<defined> implements Driven, Spring<defined, defined> {
	declare readonly velocity: Readable<defined>;
	declare readonly settled: Readable<boolean>;
	phase = Phase.Resting;
	extras: Extras | false = false;

	constructor(
		readonly motion: Motion,
		public oscillator: Oscillator,
	) {
		super(motion.settle());
		// Cell sets up the class when the first one is made, so this cannot be done sooner.
		rawset(SpringNode, "__index", findMember);
	}

	override get(): defined {
		const extras = this.extras;
		if (extras && extras.asleep) wake(this);
		return super.get();
	}

	override peek(): defined {
		wake(this);
		return this.value;
	}

	setGoal(goal: Source<defined>): void {
		if (this.phase !== Phase.Destroyed) retarget(this, goal, "setGoal: goal");
	}

	setPosition(position: defined): void {
		if (this.phase === Phase.Destroyed) return;
		refuse("setPosition: position", this.motion.check(position));
		wake(this);
		disturb(this, false, this.motion.place(position));
	}

	setVelocity(velocity: defined): void {
		push(this, velocity, 0, "setVelocity: velocity");
	}

	impulse(velocity: defined): void {
		push(this, velocity, 1, "impulse: velocity");
	}

	snap(goal?: Source<defined>): void {
		if (this.phase === Phase.Destroyed) return;
		batch(() => {
			if (goal === undefined) catchUp(this);
			else retarget(this, goal, "snap: goal");
			wake(this);
			arrive(this);
		});
	}

	step(deltaTime: number): void {
		if (!isFinite(deltaTime) || deltaTime < 0) {
			refuse("step: deltaTime", mismatch(deltaTime, "a finite number of seconds, 0 or more"));
		}
		wake(this);
		catchUp(this);
		if (this.phase === Phase.Moving && this.oscillator.speed > 0 && deltaTime > 0) advance(this, deltaTime);
	}

	onSettle(callback: (value: defined) => void): Dispose {
		checkType(PACKAGE, "onSettle", callback, "function");
		const arrivals = (extrasOf(this).arrivals ??= new Gauge<Arrival>(this, {}));
		return arrivals.subscribe(({ value }) => {
			if (this.phase !== Phase.Destroyed) callSafely(callback, value!);
		});
	}

	destroy(): void {
		if (this.phase === Phase.Destroyed) return;
		this.phase = Phase.Destroyed;
		unfollow(this);
		tune(this, this.oscillator);
		this.motion.settle();
		if (!this.extras) return;
		this.extras.leaveOwner?.();
		announce(this);
	}

	Destroy(): void {
		this.destroy();
	}

	protected override observedChanged(): void {
		reviewObservers(this);
	}
}

// Most springs are never asked for these two, so they are made on first use.
const findMember = indexWithGetters<Driven>(SpringNode, {
	velocity: (spring) => (extrasOf(spring).velocity ??= new Gauge(spring, spring.motion.velocity())),
	settled: (spring) => (extrasOf(spring).settled ??= new Gauge(spring, spring.phase !== Phase.Moving)),
});
