//!optimize 2
import { batch, callSafely } from "@rbxts/inlay-core";
import type { Cell, Readable, Source } from "@rbxts/inlay-core";
import { FrameList, MovingValue, Phase, prefersReducedMotion } from "@rbxts/inlay-core/out/motion";
import type { Extras, Problem, ValueType } from "@rbxts/inlay-core/out/motion";
import { isSame, mixOf } from "../logic/mix";
import type { Mix } from "../logic/mix";
import { alphaAt, TIME_ERROR } from "../logic/timing";
import type { Curve, Timing } from "../logic/timing";
import { PACKAGE } from "../package-name";

/** The move that a tween is in, or at rest the one that it last made. */
interface Move {
	mix: Mix;
	timing: Timing;
	elapsed: number;
	/** When it ends. Less than the timing's total if it has nowhere to go. */
	endsAt: number;
	/** The share of the way that it is at. */
	alpha: number;
	/** The timing's duration if it has no delay, and otherwise 0. Until then the curve alone gives the alpha. */
	plainUntil: number;
	curve: Curve;
}

interface TweenExtras extends Extras {
	changingTiming?: Readable<Timing>;
}

function peek<T>(readable: Readable<T>): T {
	return readable.peek();
}

/** What `tween` returns. Its public methods are described on the `Tween` type. */
export class TweenNode extends MovingValue<TweenExtras> {
	readonly move: Move;

	constructor(
		private readonly valueType: ValueType,
		initial: defined,
		timing: Timing,
	) {
		const mix = mixOf(valueType, initial, initial);
		super(mix(1));
		this.move = { mix, timing, elapsed: 0, endsAt: 0, alpha: 1, plainUntil: 0, curve: timing.curve };
		// Cell sets up the class when the first one is made, so this cannot be done sooner.
		rawset(TweenNode, "__index", findMember);
	}

	override setGoal(goal: Source<defined>): void {
		super.setGoal(goal);
		// One that reverses rests away from its goal, and goes there again when it is asked to.
		if (this.phase === Phase.Resting && this.move.alpha !== 1) this.startMove(this.move.mix(1));
	}

	override snap(goal?: Source<defined>): void {
		batch(() => {
			super.snap(goal);
			if (this.phase !== Phase.Resting || this.move.alpha === 1) return;
			this.phase = Phase.Moving;
			this.arrive();
		});
	}

	/** Starts a move from where it is, with the timing as it is now. */
	startMove(goal: defined): void {
		const { move, valueType, extras } = this;
		if (extras && extras.changingTiming) {
			const [isGood, timing] = pcall(peek, extras.changingTiming);
			if (isGood) move.timing = timing as Timing;
			else callSafely(() => error(timing, 0));
		}
		const position = move.mix(move.alpha);
		const isThere = isSame(valueType, position, goal);
		move.mix = mixOf(valueType, position, goal);
		move.elapsed = 0;
		move.endsAt = isThere ? 0 : move.timing.total - TIME_ERROR;
		move.alpha = isThere ? 1 : 0;
		move.plainUntil = move.timing.delay === 0 ? move.timing.duration : 0;
		move.curve = move.timing.curve;
		this.phase = Phase.Moving;
		this.schedule();
		this.announce();
	}

	/** Ends the move where its timing leads: on the goal, or back at the start if it reverses. */
	finish(): void {
		const move = this.move;
		if (move.endsAt !== 0) move.alpha = move.timing.finalAlpha;
		this.arrive(move.mix(move.alpha));
	}

	packageName(): string {
		return PACKAGE;
	}

	check(value: unknown): Problem {
		return this.valueType.check(value);
	}

	aim(goal: defined): void {
		if (!isSame(this.valueType, this.move.mix(1), goal)) this.startMove(goal);
	}

	settle(): defined {
		this.move.alpha = 1;
		return this.move.mix(1);
	}

	isEndless(): boolean {
		return this.phase === Phase.Moving && this.move.endsAt === math.huge;
	}

	setRunning(running: boolean): void {
		if (running) list.add(this);
		else list.remove(this);
	}
}

const findMember = MovingValue.indexFor<TweenNode>(TweenNode, {});

function stepAll(
	tweens: ReadonlyArray<TweenNode | false>,
	deltaTime: number,
	cells: Array<Cell<defined>>,
	values: defined[],
): void {
	const isReduced = prefersReducedMotion();
	let count = 0;
	for (const tween of tweens) {
		if (!tween) continue;
		const move = tween.move;
		const elapsed = move.elapsed + deltaTime;
		if (elapsed >= move.endsAt || (isReduced && !(tween.extras && tween.extras.ignoreReducedMotion))) {
			tween.finish();
			continue;
		}
		if (deltaTime === 0) continue;
		move.elapsed = elapsed;
		const plainUntil = move.plainUntil;
		const alpha = elapsed < plainUntil ? move.curve(elapsed / plainUntil) : alphaAt(move.timing, elapsed);
		if (alpha === move.alpha) continue;
		move.alpha = alpha;
		count += 1;
		cells[count - 1] = tween;
		values[count - 1] = move.mix(alpha);
	}
}

const list = new FrameList<TweenNode>(stepAll);
