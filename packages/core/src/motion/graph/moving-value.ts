//!optimize 2
import { batch, callSafely, Cell, checkType, isLive, own, ownerToken, root, toReadable } from "../..";
import type { Dispose, Readable, Source } from "../..";
import { motionReporter } from "../../ownership/motion-tracking";
import type { Moving } from "../types";
import { refuse } from "../values/problems";
import type { Problem } from "../values/problems";
import { publish } from "./cell-members";
import { Detail } from "./detail";
import { applyNow, follow, suspend } from "./inputs";
import type { Input } from "./inputs";
import { reviewObservers, wake } from "./sleep";

/** Where a moving value is in its life. */
export const enum Phase {
	Resting,
	Moving,
	Destroyed,
}

/** What only some moving values need. */
export interface Extras {
	ignoreReducedMotion?: true;
	asleep?: true;
	/** The goal and the tuning, if they can change. */
	goal?: Input;
	tuning?: Input;
	leaveOwner?: Dispose;
	/** Set if it was made inside `trackMotion`. */
	reportMoving?: (isMoving: boolean) => void;
	/** What `announce` keeps up to date. */
	details?: Detail[];
	settled?: Readable<boolean>;
	/** Holds a new table for each arrival, since a value may arrive on one goal twice. */
	arrivals?: Detail<{ readonly value?: defined }>;
}

/** The members of a class that are made on first use, by name. */
type Getters<T> = Readonly<Record<string, ((target: T) => unknown) | undefined>>;

function publishAll(moving: MovingValue, value: defined | undefined, arrived: boolean): void {
	if (value !== undefined) publish(moving, value);
	const { details, arrivals } = moving.extras as Extras;
	if (details) for (const detail of details) publish(detail, detail.compute());
	if (arrivals && arrived) publish(arrivals, { value });
}

function followGoal(moving: MovingValue, source: Readable<defined>, subject: string): void {
	const goal = follow(source, (value) => {
		const problem = moving.check(value);
		if (problem !== undefined) refuse(moving.packageName(), subject, problem);
		moving.aim(value);
	});
	// Only now, so that a Source whose present value is refused leaves the old one in place.
	forgetInput(moving, "goal");
	moving.getExtras().goal = goal;
}

function forgetInput({ extras }: MovingValue, name: "goal" | "tuning"): void {
	if (!extras) return;
	const input = extras[name];
	extras[name] = undefined;
	suspend(input);
}

function replaceGoal(moving: MovingValue, goal: Source<defined>, subject: string): void {
	if (isLive(goal)) {
		// The Source belongs to the value, not to the effect that happens to make this call.
		batch(() => root(() => followGoal(moving, toReadable(goal), subject)));
	} else {
		const problem = moving.check(goal);
		if (problem !== undefined) refuse(moving.packageName(), subject, problem);
		forgetInput(moving, "goal");
		moving.aim(goal);
	}
	wake(moving);
}

/**
 * The base class of springs and tweens: it follows a goal, sleeps, arrives and ends. A subclass decides how the value
 * gets there. It adds two fields to a Cell's four, which leaves two before Luau doubles the table.
 */
export abstract class MovingValue<E extends Extras = Extras> extends Cell<defined> implements Moving<defined> {
	declare readonly settled: Readable<boolean>;
	phase = Phase.Resting;
	extras: E | false = false;

	/** What errors start with. */
	abstract packageName(): string;
	/** Checks a goal or a position. */
	abstract check(value: unknown): Problem;
	/** Starts towards a goal that has been checked, unless it is the present one. */
	abstract aim(goal: defined): void;
	/** Drops what is left of the move, and returns the goal. */
	abstract settle(): defined;
	/** Whether a move would never come to rest as things are. */
	abstract isEndless(): boolean;
	/** Starts or stops stepping in each frame. */
	abstract setRunning(running: boolean): void;

	/** Returns an `__index` for a subclass. It makes `settled` and the given members on first use, since few are used. */
	static indexFor<T extends MovingValue>(subclass: object, getters: Getters<T>): (target: T, key: string) => unknown {
		return (target, key) => {
			const member = rawget(subclass, key);
			if (member !== undefined) return member;
			if (key !== "settled") return getters[key]?.(target);
			return (target.getExtras().settled ??= target.addDetail(() => target.phase !== Phase.Moving));
		};
	}

	/** Finishes a new value: it follows its goal if that can change, and ends with the current owner. */
	start(goal: Readable<defined> | undefined, ignoreReducedMotion: boolean | undefined): void {
		if (ignoreReducedMotion) this.getExtras().ignoreReducedMotion = true;
		this.reportToCurrentOwner();
		if (goal) followGoal(this, goal, `${this.packageName()}: goal`);
		if (ownerToken()) this.getExtras().leaveOwner = own(() => this.destroy());
	}

	/** From the next `schedule` on, it counts for the `trackMotion` around the running code, and for no other. */
	reportToCurrentOwner(): void {
		const reportMoving = motionReporter();
		if (!reportMoving && !this.extras) return;
		const extras = this.getExtras();
		extras.reportMoving?.(false);
		extras.reportMoving = reportMoving;
	}

	/** Returns the extras, which it has from now on. */
	getExtras(): E {
		return (this.extras ||= {} as E);
	}

	/** Returns a Readable of something about this value, which each `announce` brings up to date. */
	addDetail<T extends defined>(compute: () => T): Readable<T> {
		const detail = new Detail(this, compute);
		(this.getExtras().details ??= []).push(detail);
		return detail;
	}

	/** Stops following the tuning, and follows `source` instead if one is given. */
	followTuning<T extends defined>(source: Readable<T> | undefined, apply: (tuning: T) => void): void {
		forgetInput(this, "tuning");
		if (source) this.getExtras().tuning = follow(source, apply);
	}

	/** Wakes it, and applies the changes of goal and tuning that a batch is still holding back. */
	catchUp(): void {
		wake(this);
		const extras = this.extras;
		if (!extras) return;
		applyNow(extras.tuning);
		applyNow(extras.goal);
	}

	/** Follows the goal and the tuning again, if it was asleep. */
	wake(): void {
		wake(this);
	}

	isDestroyed(): boolean {
		return this.phase === Phase.Destroyed;
	}

	/** Gives it frames exactly while it moves, but not to go on for ever in its sleep. */
	schedule(): void {
		const extras = this.extras;
		const isMoving = this.phase === Phase.Moving;
		this.setRunning(isMoving && !(extras && extras.asleep && this.isEndless()));
		if (extras && extras.reportMoving) extras.reportMoving(isMoving && !this.isEndless());
	}

	/** Shows observers the details, and the value if that is given, as one change. */
	announce(value?: defined, arrived = false): void {
		const extras = this.extras;
		if (extras && (extras.details || (arrived && extras.arrivals))) batch(() => publishAll(this, value, arrived));
		else if (value !== undefined) publish(this, value);
	}

	/** `announce` for a caller that is in a batch already, such as a frame. The value must have extras. */
	announceInBatch(value: defined): void {
		publishAll(this, value, false);
	}

	/** Ends a move, on the goal unless another place is given. */
	arrive(place?: defined): void {
		if (this.phase !== Phase.Moving) return;
		this.phase = Phase.Resting;
		this.schedule();
		this.announce(place ?? this.settle(), true);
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
		if (this.phase !== Phase.Destroyed) replaceGoal(this, goal, "setGoal: goal");
	}

	snap(goal?: Source<defined>): void {
		if (this.phase === Phase.Destroyed) return;
		batch(() => {
			if (goal === undefined) this.catchUp();
			else replaceGoal(this, goal, "snap: goal");
			this.arrive();
		});
	}

	onSettle(callback: (value: defined) => void): Dispose {
		checkType(this.packageName(), "onSettle", callback, "function");
		const arrivals = (this.getExtras().arrivals ??= new Detail<{ readonly value?: defined }>(this, () => ({})));
		return arrivals.subscribe(({ value }) => {
			if (this.phase !== Phase.Destroyed) callSafely(callback, value!);
		});
	}

	destroy(): void {
		if (this.phase === Phase.Destroyed) return;
		this.phase = Phase.Destroyed;
		this.schedule();
		this.settle();
		if (!this.extras) return;
		forgetInput(this, "goal");
		forgetInput(this, "tuning");
		this.extras.leaveOwner?.();
		this.announce();
	}

	Destroy(): void {
		this.destroy();
	}

	protected override observedChanged(): void {
		reviewObservers(this);
	}
}
