/// <reference types="@rbxts/testez/globals" />
import { expectEqual, forSeeds } from "@rbxts/inlay-spec-kit";
import type { Dice } from "@rbxts/inlay-spec-kit";
import { batch, computed, effect } from "..";
import type { Dispose, Readable } from "..";
import { makeInput, outcomeOf } from "./model";
import type { Pair } from "./model";

interface Watch {
	readonly pair: Pair;
	readonly stop: Dispose;
	seen: number;
	runs: number;
}

/** A computed whose sources depend on a value, and which sometimes throws, catches or reads a source twice. */
function makeDerived(dice: Dice, nodes: Pair[], ran: (node: object) => void): Pair {
	const [condition, left, right] = [dice.pick(nodes), dice.pick(nodes), dice.pick(nodes)];
	const [throws, catches] = [dice.chance(0.15), dice.chance(0.5)];
	const formula = (read: (pair: Pair) => number) => {
		const choice = catches ? outcomeOf(() => read(condition)) : read(condition);
		if (throws && choice === 2) error("unlucky");
		return (choice % 2 === 0 ? read(left) + choice : read(right) + read(left) + read(condition)) % 4;
	};
	const real = computed(() => {
		ran(real);
		return formula((pair) => pair.real.get());
	}) as Readable<number>;
	return { real, model: () => formula((pair) => pair.model()) };
}

function checkRandomGraph(dice: Dice) {
	const connections = new Set<Callback>();
	const inputs = [1, 2, 3, 4].map(() => makeInput(dice, connections));
	const nodes: Pair[] = [...inputs];
	const computedRuns = new Map<object, number>();
	const ran = (node: object) => computedRuns.set(node, (computedRuns.get(node) ?? 0) + 1);
	for (const _ of $range(1, 10)) nodes.push(makeDerived(dice, nodes, ran));
	const watches: Watch[] = [];

	const watch = (pair: Pair) => {
		const entry = { pair, seen: 0, runs: 0, stop: () => {} };
		const record = (value: number) => {
			expectEqual(value, outcomeOf(pair.model), "what a watcher saw");
			entry.seen = value;
			entry.runs++;
		};
		if (dice.chance(0.5)) {
			entry.stop = effect(() => record(outcomeOf(() => pair.real.get())));
		} else {
			const safe = computed(() => outcomeOf(() => pair.real.get()));
			entry.stop = safe.subscribe(record);
			entry.seen = safe.peek();
		}
		watches.push(entry);
	};
	const write = () => dice.pick(inputs).set(dice.integer(0, 3));
	const read = () => {
		const pair = dice.pick(nodes);
		expectEqual(
			outcomeOf(() => pair.real.get()),
			outcomeOf(pair.model),
			"a read",
		);
	};

	for (const _ of $range(1, 60)) {
		computedRuns.clear();
		for (const entry of watches) entry.runs = 0;
		const action = dice.integer(1, 7);
		if (action === 1) watch(dice.pick(nodes));
		else if (action === 2) watches.remove(dice.integer(0, watches.size()))?.stop();
		else if (action === 3) read();
		else if (action === 4) batch(() => [write, read, write, read, write].forEach((step) => step()));
		else write();

		if (action !== 4) for (const [, runs] of computedRuns) expectEqual(runs, 1, "the runs of a computed");
		for (const entry of watches) {
			expectEqual(entry.seen, outcomeOf(entry.pair.model), "what a watcher last saw");
			expectEqual(entry.runs <= 1, true, "whether a watcher ran at most once");
		}
	}
	for (const entry of watches) entry.stop();
	expectEqual(connections.size(), 0, "the connections left");
}

export = () => {
	it("agrees with a model that recomputes everything, and runs each node at most once a change", () => {
		forSeeds(150, checkRandomGraph);
	});
};
