/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, forSeeds } from "@rbxts/inlay-spec-kit";
import type { Dice } from "@rbxts/inlay-spec-kit";
import { batch, computed, effect, observe, root } from "..";
import type { Dispose } from "..";
import { FAILURE, makeInput, outcomeOf } from "./model";
import type { Pair } from "./model";

interface Watch {
	readonly pair: Pair;
	/** A listener is told of no failure. */
	readonly isListener: boolean;
	stop: Dispose;
	seen: number;
}

/** A random graph whose watchers and computeds write, read, watch and stop watching in the middle of an update. */
function checkMeddledGraph(dice: Dice) {
	const connections = new Set<Callback>();
	const inputs = [1, 2, 3].map(() => makeInput(dice, connections));
	const states = inputs.filter((input) => input.isState);
	const nodes: Pair[] = [...inputs];
	const watches: Watch[] = [];
	// Collected, because the graph would send a thrown one to the output.
	const mistakes: string[] = [];
	// A yield ends every computed that is waiting for it, so none of them could catch it.
	const yields = dice.chance(0.3);
	let budget = 0;

	const mayMeddle = (chance: number) => budget > 0 && dice.chance(chance) && budget-- > 0;
	const write = () => dice.pick(inputs).set(dice.integer(0, 3));
	const unwatch = () => watches.remove(dice.integer(0, watches.size()))?.stop();
	const compare = (value: number, pair: Pair, what: string) => {
		const expected = outcomeOf(pair.model);
		if (value !== expected) mistakes.push(`${what} saw ${value} for ${expected}`);
	};
	const read = () => {
		const pair = dice.pick(nodes);
		const value = outcomeOf(() => batch(() => pair.real.peek()));
		if (budget === 0) compare(value, pair, "a read");
	};
	const meddle = () => {
		while (mayMeddle(0.5)) dice.pick([write, write, write, unwatch, watch, ...(yields ? [] : [read])])();
	};

	function watch() {
		const pair = dice.pick(nodes);
		const entry: Watch = { pair, isListener: dice.chance(0.5), seen: FAILURE, stop: () => {} };
		const record = (value: number) => {
			compare(value, pair, entry.isListener ? "a listener" : "an effect");
			entry.seen = value;
			meddle();
		};
		const follow = () => {
			entry.seen = FAILURE;
			record(outcomeOf(() => pair.real.get()));
		};
		const [started, stop] = pcall(root, () => (entry.isListener ? observe(pair.real, record) : effect(follow)));
		if (!started) return;
		entry.stop = stop;
		watches.push(entry);
	}

	for (const _ of $range(1, dice.integer(2, 8))) {
		const [condition, left, right] = [dice.pick(nodes), dice.pick(nodes), dice.pick(nodes)];
		const [fails, catches, isLink] = [dice.chance(0.25), !yields && dice.chance(0.5), dice.chance(0.4)];
		const formula = (get: (pair: Pair) => number, fail: () => void) => {
			const choice = catches ? outcomeOf(() => get(condition)) : get(condition);
			if (fails && choice === 2) fail();
			return (choice + (isLink ? 1 : get(choice % 2 === 0 ? left : right))) % 4;
		};
		const fail = () => error("unlucky");
		const meddleInComputed = () => {
			if (yields || !mayMeddle(0.1)) return;
			if (states.size() > 0 && dice.chance(0.7)) dice.pick(states).set(dice.integer(0, 3));
			else unwatch();
		};
		const real = computed(() => {
			meddleInComputed();
			const value = formula((pair) => pair.real.get(), yields ? () => coroutine.yield() : fail);
			meddleInComputed();
			return value;
		});
		nodes.push({ real, model: () => formula((pair) => pair.model(), fail) });
	}

	for (const step of $range(1, 50)) {
		budget = dice.integer(0, 4);
		const batched = () => batch(() => [write, write].forEach((action) => action()));
		dice.pick([watch, watch, unwatch, batched, write, write, write, write])();
		budget = 0;
		if (dice.chance(0.3)) read();

		expectEqual(mistakes, [], `the mistakes of step ${step}`);
		for (const entry of watches) {
			const expected = outcomeOf(entry.pair.model);
			if (entry.isListener && expected === FAILURE) continue;
			expectEqual(entry.seen, expected, `what a watcher last saw in step ${step}`);
		}
		for (const message of sim.takeErrors()) {
			assert(message.match("unlucky")[0] ?? message.match("yielded")[0], message);
		}
	}
	for (const entry of watches) entry.stop();
	expectEqual(connections.size(), 0, "the connections left");
}

export = () => {
	it("agrees with the model when the graph is changed in the middle of an update", () => {
		forSeeds(200, checkMeddledGraph);
	});
};
