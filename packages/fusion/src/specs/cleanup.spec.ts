/// <reference types="@rbxts/testez/globals" />
import Fusion from "@rbxts/fusion";
import { onCleanup, scope, state } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { draggable } from "@rbxts/inlay-draggable";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { spring } from "@rbxts/inlay-spring";
import { Janitor } from "@rbxts/janitor";
import Maid from "@rbxts/maid";
import { Trove } from "@rbxts/trove";

import { withBehavior } from "..";
import { probe } from "./fixtures";

const CLEANERS: Record<string, (handle: { destroy(): void; Destroy(): void }, dispose: Dispose) => void> = {
	"Fusion's cleanup": (handle, dispose) => Fusion.cleanup([handle, dispose]),
	Maid: (handle, dispose) => {
		const maid = new Maid();
		maid.GiveTask(handle);
		maid.GiveTask(dispose);
		maid.Destroy();
	},
	Trove: (handle, dispose) => {
		const trove = new Trove();
		trove.add(handle);
		trove.add(dispose);
		trove.destroy();
	},
	Janitor: (handle, dispose) => {
		const janitor = new Janitor();
		janitor.Add(handle);
		janitor.Add(dispose, true);
		janitor.Destroy();
	},
};

export = () => {
	describe("withBehavior", () => {
		it("ends once, with the scope or the Instance", () => {
			const tasks: Fusion.Task[] = [];
			const ended: string[] = [];
			const [first] = ["first", "second"].map((Name) =>
				withBehavior(tasks, Fusion.New("Frame")({ Name }), (frame) => () => ended.push(frame.Name)),
			);
			first.Destroy();
			sim.flush();
			expectEqual(ended, ["first"]);
			Fusion.cleanup(tasks);
			expectEqual(ended, ["first", "second"]);
		});

		it("checks its arguments", () => {
			const frame = new Instance("Frame");
			expectError(() => withBehavior(frame as never, frame, print), "withBehavior: expected a scope first");
			expectError(() => withBehavior([], {} as never, print), "[fusion] withBehavior: expected an Instance");
			expectError(() => withBehavior([], frame, {} as never), "[fusion] withBehavior: expected a function");
		});
	});

	for (const [name, clean] of pairs(CLEANERS)) {
		it(`ends a spring, a draggable and a Dispose through ${name}`, () => {
			const [goal, other] = [probe(0), probe(0)];
			const held = [spring(goal.readable), other.readable.subscribe(() => {})] as const;
			expectEqual([goal.counts.connected, other.counts.connected], [1, 1]);
			clean(held[0], held[1]);
			expectEqual([goal.counts.connected, other.counts.connected], [0, 0]);

			const frame = new Instance("Frame");
			const drag = draggable(frame);
			expect(sim.connections(frame) > 0).to.equal(true);
			clean(drag, held[1]);
			expectEqual(sim.connections(frame), 0);
		});
	}

	it("ends a Maid, a Trove and a Janitor with a scope", () => {
		const ended = state(0);
		const count = () => ended.increment();
		const [maid, trove, janitor] = [new Maid(), new Trove(), new Janitor()];
		maid.GiveTask(count);
		trove.add(count);
		janitor.Add(count, true);
		scope(() => [maid, trove, janitor].forEach((cleaner) => onCleanup(cleaner)))();
		expectEqual(ended.get(), 3);
	});
};
