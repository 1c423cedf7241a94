//!optimize 2
import type { ChannelCodec } from "../codecs/channel-codec";
import type { Problem } from "../errors";
import type { Oscillator } from "../oscillator";
import { toleranceOf } from "./motion";
import type { Motion } from "./motion";

/** The motion of a value that is a fixed list of numbers. They are doubles, whatever the value itself stores. */
export class ChannelMotion<T extends defined> implements Motion<T> {
	private goals: number[];
	/** Where each channel is. Change it with `placeChannels`. */
	positions: number[];
	private readonly offsets: number[];
	/** How fast each channel changes. */
	rates: number[];
	private readonly tolerances: number[];

	constructor(
		private readonly codec: ChannelCodec<T>,
		private goal: T,
	) {
		this.goals = codec.encode(goal);
		this.positions = table.clone(this.goals);
		this.offsets = table.create(this.goals.size(), 0);
		this.rates = table.clone(this.offsets);
		this.tolerances = table.clone(this.offsets);
	}

	check(value: unknown): Problem {
		return this.codec.check(value);
	}

	checkVelocity(velocity: unknown): Problem {
		return this.codec.rates.check(velocity);
	}

	aim(goal: T): boolean {
		const goals = this.codec.encode(goal);
		const changed = goals.some((channel, index) => channel !== this.goals[index]);
		this.goal = goal;
		this.goals = goals;
		if (changed) this.placeChannels(this.positions);
		return changed;
	}

	place(position: T): T {
		this.placeChannels(this.codec.encode(position));
		return this.snapshot(position);
	}

	/** Changes the position without the rounding that a value would bring. */
	placeChannels(positions: number[]): void {
		const { goals, offsets } = this;
		this.positions = positions;
		for (const index of $range(0, goals.size() - 1)) offsets[index] = positions[index] - goals[index];
	}

	push(velocity: unknown, kept: 0 | 1): void {
		const added = this.codec.rates.encode(velocity as never);
		this.rates = this.rates.map((rate, index) => rate * kept + added[index]);
	}

	velocity(): defined {
		return this.codec.rates.decode(this.rates);
	}

	measure(reach: number): boolean {
		const { offsets, rates, tolerances } = this;
		const unseen = this.codec.unseen;
		let disturbed = false;
		for (const index of $range(0, offsets.size() - 1)) {
			tolerances[index] = math.max(toleranceOf(offsets[index], rates[index], reach), unseen?.[index] ?? 0);
			if (offsets[index] !== 0 || rates[index] !== 0) disturbed = true;
		}
		return disturbed;
	}

	advance(oscillator: Oscillator): T | undefined {
		const { offsetFromOffset, offsetFromRate, rateFromOffset, rateFromRate, reach } = oscillator;
		const { goals, positions, offsets, rates, tolerances } = this;
		let moving = false;
		let total = 0;
		for (const channel of $range(1, goals.size())) {
			const lastOffset = offsets[channel - 1];
			const lastRate = rates[channel - 1];
			if (lastOffset === 0 && lastRate === 0) continue;
			const offset = lastOffset * offsetFromOffset + lastRate * offsetFromRate;
			const rate = lastOffset * rateFromOffset + lastRate * rateFromRate;
			if (!moving && math.abs(offset) + math.abs(rate) * reach > tolerances[channel - 1]) moving = true;
			total += offset;
			offsets[channel - 1] = offset;
			rates[channel - 1] = rate;
			positions[channel - 1] = goals[channel - 1] + offset;
		}
		// A move that overflows ends as well.
		return moving && total - total === 0 ? this.codec.decode(positions) : undefined;
	}

	settle(): T {
		this.rates = table.create(this.goals.size(), 0);
		this.placeChannels(table.clone(this.goals));
		return this.snapshot(this.goal);
	}

	/** The value at the present position: itself, unless it is a table that its owner may go on to change. */
	private snapshot(value: T): T {
		return typeIs(value, "table") ? (this.codec.decode(this.positions) ?? value) : value;
	}
}
