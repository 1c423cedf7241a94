import type { Dice } from "@rbxts/inlay-spec-kit";
import { external, state } from "..";
import type { Readable } from "..";

export const FAILURE = -1;

/** A node of the real graph, beside a model that recomputes everything each time. */
export interface Pair {
	readonly real: Readable<number>;
	readonly model: () => number;
}

export interface Input extends Pair {
	readonly isState: boolean;
	readonly set: (value: number) => void;
}

export function outcomeOf(read: () => number) {
	const [succeeded, value] = pcall(read);
	return succeeded ? value : FAILURE;
}

export function makeInput(dice: Dice, connections: Set<Callback>): Input {
	let current = 0;
	if (dice.chance(0.7)) {
		const real = state(current);
		return { real, model: () => current, isState: true, set: (value) => real.set((current = value)) };
	}
	let notify: (() => void) | undefined;
	const real = external({
		read: () => current,
		connect: (changed) => {
			connections.add((notify = changed));
			return () => {
				connections.delete(changed);
				notify = undefined;
			};
		},
	});
	const set = (value: number) => {
		current = value;
		notify?.();
	};
	return { real, model: () => current, isState: false, set };
}
