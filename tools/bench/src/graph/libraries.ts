import * as Charm from "@rbxts/charm";
import Fusion from "@rbxts/fusion";
import * as Inlay from "@rbxts/inlay-reactive-state";
import Vide from "@rbxts/vide";
import { fusionEffect, fusionRoot } from "../fusion-scope";
import type { Trial } from "../types";
import { verify } from "../types";
import type { GraphLibrary, Shapes } from "./shapes";
import { shapesWithFunctions } from "./with-functions";
import { shapesWithMethods } from "./with-methods";

Charm.flags.strict = false;
Charm.flags.frozen = false;
Vide.strict = false;

/** The libraries that have a graph. */
export const GRAPHS: Record<string, GraphLibrary> = {
	Inlay: { shapes: shapesWithMethods(Inlay), root: Inlay.root },
	Vide: {
		shapes: shapesWithFunctions({
			state: Vide.source as never,
			computed: Vide.derive,
			effect: Vide.effect,
			batch: Vide.batch,
		}),
		root: Vide.root,
	},
	Charm: {
		shapes: shapesWithFunctions({
			state: Charm.signal,
			computed: Charm.computed,
			effect: Charm.effect,
			batch: Charm.batch,
		}),
		root: Charm.effectScope,
	},
	Fusion: {
		shapes: shapesWithMethods({
			state: Fusion.Value,
			computed: Fusion.Computed,
			effect: fusionEffect,
			batch: (body) => body(),
		}),
		root: fusionRoot,
	},
};

/** Builds a graph. `gain` is what its effects should add up in one step. */
export function graphTrial(
	{ shapes, root }: GraphLibrary,
	shape: keyof Shapes,
	size: number,
	gain: (count: number, size: number) => number,
): Trial {
	const tally = { sum: 0 };
	let step!: Trial["step"];
	const dispose = root(() => {
		step = shapes[shape](size, tally);
	});
	tally.sum = 0;
	const check = (steps: number): void => {
		let expected = 0;
		for (const count of $range(1, steps)) expected += gain(count, size);
		verify("the sum of what the effects saw", tally.sum, expected);
	};
	return { step, check, dispose };
}
