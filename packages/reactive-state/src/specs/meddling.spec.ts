/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, forSeeds } from "@rbxts/inlay-spec-kit";
import type { Dice } from "@rbxts/inlay-spec-kit";
import { batch, computed, effect, mapKeyed, onCleanup, resource, state, untrack } from "..";

/** Rows that edit their own list while they are made, run and ended, each with a resource. */
function checkMeddledRows(dice: Dice) {
	const [names, theme] = [state<string[]>([]), state(0)];
	const live = new Set<string>();
	const loaded = new Map<string, () => number | undefined>();
	let budget = 0;

	const edit = () => names.set(["a", "b", "c", "d"].filter(() => dice.chance(0.6)));
	const restyle = () => theme.increment();
	const meddle = () => {
		if (budget > 0 && dice.chance(0.3) && budget-- > 0) dice.pick([edit, restyle])();
	};
	const rows = mapKeyed(
		dice.chance(0.5) ? names : computed(() => names.get()),
		(name) => name,
		(item) => {
			const name = item.peek();
			expectEqual(live.has(name), false, "whether the key has a row already");
			live.add(name);
			onCleanup(() => {
				live.delete(name);
				meddle();
			});
			let isFirstRun = true;
			effect(() => {
				theme.get();
				if (!isFirstRun) expectEqual(names.get().includes(name), true, "whether a running row is listed");
				isFirstRun = false;
				meddle();
			});
			const work = resource(() => {
				const input = theme.get();
				untrack(() => task.wait());
				meddle();
				return input;
			});
			loaded.set(name, () => work.value.peek());
			meddle();
			return name;
		},
	);
	let shown = rows.peek();
	computed(() => [theme.get(), rows.get()] as const).subscribe(([, value]) => {
		shown = value;
		meddle();
	});

	for (const _ of $range(1, 20)) {
		budget = dice.integer(0, 3);
		const act = () => dice.pick<() => unknown>([edit, restyle, () => rows.get()])();
		if (dice.chance(0.5)) act();
		else batch(() => [act, act, act].forEach((step) => step()));
		sim.step(1);
		budget = 0;
		sim.step(2);
		expectEqual(shown, names.peek(), "the rows");
		expectEqual(live, new Set(names.peek()), "the live rows");
		for (const name of live) expectEqual(loaded.get(name)!(), theme.peek(), "what a row has loaded");
	}
	rows.destroy();
	expectEqual(live.size(), 0, "the rows left");
}

export = () => {
	it("keeps rows and their resources right when they edit the list in the middle of an update", () => {
		forSeeds(60, checkMeddledRows);
	});
};
