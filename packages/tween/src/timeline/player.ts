import { batch, callSafely, onFrame, own, root, state, whenDestroyed } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { isFinite, mismatch, motionReporter, prefersReducedMotion } from "@rbxts/inlay-core/out/motion";
import { refuse } from "../checks";
import { TIME_ERROR } from "../logic/timing";
import type { Timeline } from "../types";
import type { Plan } from "./plan";
import { BEFORE_START, Playhead } from "./playhead";
import type { PropertyChange } from "./property-change";

/** One stretch of playing in one direction, and those who await its end. */
interface Run {
	readonly direction: 1 | -1;
	readonly resolvers: Array<(reachedEnd: boolean) => void>;
	readonly disconnect: Dispose;
}

/** What `timeline` returns. Its public members are described on the `Timeline` interface. */
export class TimelinePlayer implements Timeline {
	readonly duration: number;
	private readonly progressState = state(0);
	private readonly playingState = state(false);
	readonly progress = this.progressState.map((progress) => progress);
	readonly playing = this.playingState.map((playing) => playing);
	private readonly playhead: Playhead;
	private readonly changes: ReadonlyArray<PropertyChange>;
	private readonly reportMoving = motionReporter();
	private readonly leaveOwner = own(() => this.destroy());
	private run?: Run;
	/** How many times it has started over since it last finished, or was played from its end. */
	private repeated = 0;
	private isDestroyed = false;

	constructor(
		{ entries, changes, duration }: Plan,
		private readonly repeats: number,
		private readonly ignoreReducedMotion: boolean,
	) {
		this.duration = duration;
		this.changes = changes;
		this.playhead = new Playhead(entries);
		for (const change of changes) change.prepare();
	}

	play(): Promise<boolean> {
		return this.runTowards(1);
	}

	reverse(): Promise<boolean> {
		return this.runTowards(-1);
	}

	pause(): void {
		batch(() => this.endRun(false));
	}

	seek(seconds: number): void {
		if (!isFinite(seconds)) refuse("seek: seconds", mismatch(seconds, "a finite number"));
		if (this.isDestroyed) return;
		batch(() => {
			for (const change of this.changes) change.resume();
			this.moveTo(seconds > 0 ? math.min(seconds, this.duration) : BEFORE_START);
		});
	}

	destroy(): void {
		if (this.isDestroyed) return;
		this.isDestroyed = true;
		for (const change of this.changes) change.drop();
		this.leaveOwner();
		this.pause();
	}

	Destroy(): void {
		this.destroy();
	}

	private runTowards(direction: 1 | -1): Promise<boolean> {
		if (this.isDestroyed) return Promise.resolve(false);
		let resolve!: (reachedEnd: boolean) => void;
		const promise = new Promise<boolean>((given) => (resolve = given));
		if (this.run?.direction === direction) this.run.resolvers.push(resolve);
		else batch(() => this.startRun({ direction, resolvers: [resolve], disconnect: this.connect() }));
		return promise;
	}

	private connect(): Dispose {
		return root(() => {
			onFrame((deltaTime) => this.step(deltaTime));
			const byInstance = new Map<Instance, PropertyChange[]>();
			for (const change of this.changes) {
				const list = byInstance.get(change.property.instance) ?? [];
				if (list.push(change) === 1) byInstance.set(change.property.instance, list);
			}
			for (const [instance, list] of byInstance)
				whenDestroyed(instance, () => list.forEach((each) => each.drop()));
		});
	}

	private startRun(run: Run): void {
		const previous = this.run;
		this.run = run;
		previous?.disconnect();
		this.playingState.set(true);
		this.reportMoving?.(run.direction === -1 || this.repeats !== math.huge);
		for (const change of this.changes) change.resume();
		if (run.direction === 1 && this.playhead.time >= this.duration && this.playhead.isPastAll()) {
			this.repeated = 0;
			this.moveTo(BEFORE_START);
		}
		// Last, since those who awaited it go on at once and may use the timeline.
		if (previous) for (const resolve of previous.resolvers) callSafely(resolve, false);
	}

	private endRun(reachedEnd: boolean): void {
		const run = this.run;
		if (!run) return;
		this.run = undefined;
		run.disconnect();
		for (const change of this.changes) change.release();
		this.playingState.set(false);
		this.reportMoving?.(false);
		for (const resolve of run.resolvers) callSafely(resolve, reachedEnd);
	}

	private step(deltaTime: number): void {
		const run = this.run!;
		const time = math.max(this.playhead.time, 0) + deltaTime * run.direction;
		const isLast = run.direction === 1 ? time >= this.duration - TIME_ERROR : time <= TIME_ERROR;
		const onCall = (callback: () => void): boolean => {
			callSafely(callback);
			return this.run === run;
		};
		const gotThere = this.moveTo(!isLast ? time : run.direction === 1 ? this.duration : BEFORE_START, onCall);
		if (!gotThere || !isLast || this.run !== run) return;
		if (run.direction === 1 && this.repeated < this.repeats) return this.startOver(run, time - this.duration);
		this.repeated = 0;
		this.endRun(true);
	}

	/** Begins the next repeat with what is left of the frame. Whole repeats that fit in that are skipped. */
	private startOver(run: Run, seconds: number): void {
		const { duration } = this;
		const skipped = duration > 0 ? math.max(seconds, 0).idiv(duration) : 0;
		const laps = math.min(skipped + 1, this.repeats - this.repeated);
		this.repeated += laps;
		if (!this.moveTo(BEFORE_START) || this.run !== run || duration === 0) return;
		const left = seconds - (laps - 1) * duration;
		// One that is shorter than the margin for rounding would never get past its end.
		if (duration > TIME_ERROR * 2) this.step(math.max(left, 0));
	}

	private moveTo(time: number, onCall?: (callback: () => void) => boolean): boolean {
		const { playhead, duration } = this;
		const gotThere = playhead.moveTo(time, !this.ignoreReducedMotion && prefersReducedMotion(), onCall);
		this.progressState.set(playhead.time >= duration ? 1 : math.max(playhead.time / duration, 0));
		// A timeline that is not playing holds no property, so that one which is forgotten leaves nothing behind.
		if (!this.run) for (const change of this.changes) change.release();
		return gotThere;
	}
}
