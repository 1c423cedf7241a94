//!optimize 2
import type { ChannelType, DatatypeType, Problem } from "@rbxts/inlay-core/out/motion";
import type { ChannelCodec } from "../channel-codec";
import { toleranceOf } from "./motion";
import type { Motion } from "./motion";

/** The numbers of one channel, in the order they are stored. */
const enum Field {
	Goal,
	Offset,
	Rate,
	Tolerance,
	/** From when it is placed until the next step, since a goal plus an offset would round it. */
	Position,
	Count,
}

/** Gives the channel at `start` a goal, and leaves it placed where it is. Returns whether the goal is a new one. */
function aimChannel(state: number[], start: number, goal: number, isPlaced: boolean): boolean {
	const previous = state[start + Field.Goal];
	const position = isPlaced ? state[start + Field.Position] : previous + state[start + Field.Offset];
	state[start + Field.Position] = position;
	if (goal === previous) return false;
	state[start + Field.Goal] = goal;
	state[start + Field.Offset] = position - goal;
	return true;
}

/** Takes a step of the channel at `start`, and returns its new offset. */
function stepChannel(
	state: number[],
	start: number,
	offsetFromOffset: number,
	offsetFromRate: number,
	rateFromOffset: number,
	rateFromRate: number,
): number {
	const lastOffset = state[start + Field.Offset];
	const lastRate = state[start + Field.Rate];
	if (lastOffset === 0 && lastRate === 0) return 0;
	const offset = lastOffset * offsetFromOffset + lastRate * offsetFromRate;
	state[start + Field.Offset] = offset;
	state[start + Field.Rate] = lastOffset * rateFromOffset + lastRate * rateFromRate;
	return offset;
}

/** Lists to decode from, by the size of the state that they are for. */
const scratchLists = new Map<number, number[]>();

/** The motion of a value that is a fixed list of numbers. They are doubles, whatever the value itself stores. */
export class ChannelMotion<T extends defined> implements Motion<T> {
	/** Every field of every channel. One array is far less memory to fetch in each frame than one for each field. */
	protected readonly state: number[];
	/** Whether the `Position` fields hold. */
	protected isPlaced = false;

	constructor(
		protected readonly codec: ChannelCodec<ChannelType<T>>,
		protected goal: T,
		leastChannels = 0,
	) {
		const goals = codec.encode(goal);
		const channels = math.max(goals.size(), leastChannels);
		const size = channels * Field.Count;
		this.state = table.create(size, 0);
		this.write(Field.Goal, goals);
		if (!scratchLists.has(size)) scratchLists.set(size, table.create(channels, 0));
	}

	check(value: unknown): Problem {
		return this.codec.check(value);
	}

	checkVelocity(velocity: unknown): Problem {
		return this.codec.rates.check(velocity);
	}

	aim(goal: T): boolean {
		this.goal = goal;
		let isNew = false;
		this.codec.encode(goal).forEach((each, channel) => {
			if (aimChannel(this.state, channel * Field.Count, each, this.isPlaced)) isNew = true;
		});
		this.isPlaced = true;
		return isNew;
	}

	place(position: T): T {
		this.placeChannels(this.codec.encode(position));
		return this.snapshot(position);
	}

	/** Where each channel is. */
	positions(): ReadonlyArray<number> {
		if (this.isPlaced) return this.read(Field.Position);
		const state = this.state;
		return this.read(Field.Goal).map((goal, channel) => goal + state[channel * Field.Count + Field.Offset]);
	}

	/** Changes the position without the rounding that a value would bring. */
	placeChannels(positions: ReadonlyArray<number>): void {
		const state = this.state;
		this.isPlaced = true;
		for (const channel of $range(0, positions.size() - 1)) {
			const start = channel * Field.Count;
			state[start + Field.Position] = positions[channel];
			state[start + Field.Offset] = positions[channel] - state[start + Field.Goal];
		}
	}

	/** How fast each channel changes. */
	rates(): number[] {
		return this.read(Field.Rate);
	}

	setRates(rates: ReadonlyArray<number>): void {
		this.write(Field.Rate, rates);
	}

	push(velocity: unknown, kept: 0 | 1): void {
		const added = this.codec.rates.encode(velocity as defined);
		this.setRates(this.rates().map((rate, channel) => rate * kept + (added[channel] ?? 0)));
	}

	velocity(): defined {
		return this.codec.rates.decode(this.rates())!;
	}

	measure(reach: number): boolean {
		const state = this.state;
		const unseen = this.codec.unseen;
		let disturbed = false;
		for (const start of $range(0, state.size() - 1, Field.Count)) {
			const offset = state[start + Field.Offset];
			const rate = state[start + Field.Rate];
			if (offset === 0 && rate === 0) continue;
			const least = unseen?.[start / Field.Count] ?? 0;
			state[start + Field.Tolerance] = math.max(toleranceOf(offset, rate, reach), least);
			disturbed = true;
		}
		return disturbed;
	}

	advance(
		reach: number,
		offsetFromOffset: number,
		offsetFromRate: number,
		rateFromOffset: number,
		rateFromRate: number,
	): T | undefined {
		const state = this.state;
		for (const start of $range(0, state.size() - 1, Field.Count)) {
			stepChannel(state, start, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);
		}
		this.isPlaced = false;
		return this.valueIfMoving(reach);
	}

	settle(): T {
		const state = this.state;
		for (const start of $range(0, state.size() - 1, Field.Count)) {
			state[start + Field.Offset] = 0;
			state[start + Field.Rate] = 0;
		}
		this.isPlaced = false;
		return this.snapshot(this.goal);
	}

	/** The value after a step, unless every channel is close enough to settle. */
	protected valueIfMoving(reach: number): T | undefined {
		const state = this.state;
		const positions = scratchLists.get(state.size())!;
		let moving = false;
		let total = 0;
		for (const start of $range(0, state.size() - 1, Field.Count)) {
			const offset = state[start + Field.Offset];
			moving ||= math.abs(offset) + math.abs(state[start + Field.Rate]) * reach > state[start + Field.Tolerance];
			total += offset;
			positions[start / Field.Count] = state[start + Field.Goal] + offset;
		}
		// A move that overflows ends as well.
		return moving && total - total === 0 ? this.codec.decode(positions) : undefined;
	}

	/** The value at the present position: itself, unless it is a table that its owner may go on to change. */
	private snapshot(value: T): T {
		return typeIs(value, "table") ? (this.codec.decode(this.positions()) ?? value) : value;
	}

	private read(field: Field): number[] {
		const state = this.state;
		const list = new Array<number>(state.size() / Field.Count);
		for (const index of $range(field, state.size() - 1, Field.Count)) list.push(state[index]);
		return list;
	}

	private write(field: Field, list: ReadonlyArray<number>): void {
		const state = this.state;
		for (const channel of $range(0, list.size() - 1)) state[channel * Field.Count + field] = list[channel];
	}
}

/** Where each channel starts in the state. One that a datatype lacks stays at zero. */
const enum Channel {
	A = 0,
	B = Field.Count,
	C = Field.Count * 2,
	D = Field.Count * 3,
}

/**
 * The motion of a datatype of two to four channels. They are written out, since a loop and a list would cost more than
 * the sums. It shares this file because Luau inlines a function only within its own.
 */
export class DatatypeMotion<T extends defined> extends ChannelMotion<T> {
	declare protected readonly codec: ChannelCodec<DatatypeType<T>>;

	constructor(codec: ChannelCodec<DatatypeType<T>>, goal: T) {
		super(codec, goal, 4);
	}

	override aim(goal: T): boolean {
		const { state, isPlaced } = this;
		const [a, b, c, d] = this.codec.split(goal);
		this.goal = goal;
		this.isPlaced = true;
		let isNew = aimChannel(state, Channel.A, a, isPlaced);
		isNew = aimChannel(state, Channel.B, b, isPlaced) || isNew;
		isNew = aimChannel(state, Channel.C, c, isPlaced) || isNew;
		return aimChannel(state, Channel.D, d, isPlaced) || isNew;
	}

	override advance(
		reach: number,
		offsetFromOffset: number,
		offsetFromRate: number,
		rateFromOffset: number,
		rateFromRate: number,
	): T | undefined {
		const state = this.state;
		const a = stepChannel(state, Channel.A, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);
		const b = stepChannel(state, Channel.B, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);
		const c = stepChannel(state, Channel.C, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);
		const d = stepChannel(state, Channel.D, offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate);
		this.isPlaced = false;
		const isFar =
			math.abs(a) > state[Channel.A + Field.Tolerance] ||
			math.abs(b) > state[Channel.B + Field.Tolerance] ||
			math.abs(c) > state[Channel.C + Field.Tolerance] ||
			math.abs(d) > state[Channel.D + Field.Tolerance];
		if (!isFar || (a + b + c + d) * 0 !== 0) return this.valueIfMoving(reach);
		return this.codec.build(
			state[Channel.A + Field.Goal] + a,
			state[Channel.B + Field.Goal] + b,
			state[Channel.C + Field.Goal] + c,
			state[Channel.D + Field.Goal] + d,
		);
	}
}
