/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";
import { batch, external, onCleanup, runBehavior, scope } from "..";

export = () => {
	describe("runBehavior", () => {
		it("ends once, with its Dispose or its Instance but not with the owner", () => {
			const [kept, destroyed] = [new Instance("Frame"), new Instance("Frame")];
			const ended: string[] = [];
			let stop = () => {};
			scope(() => {
				stop = runBehavior(kept, () => () => ended.push("kept"));
				runBehavior(destroyed, () => onCleanup(() => ended.push("destroyed")));
			})();
			expectEqual(ended, []);
			destroyed.Destroy();
			sim.flush();
			stop();
			stop();
			expectEqual(ended, ["destroyed", "kept"]);
			expectEqual(sim.connections(kept), 0);
		});

		it("does not destroy an Instance that the behaviour returns as it got it", () => {
			const frame = new Instance("Frame", sim.playerGui);
			runBehavior(frame, (same) => same)();
			expectEqual(frame.Parent, sim.playerGui);
		});

		it("reports an error, and ends what was started before it", () => {
			let ended = 0;
			runBehavior(new Instance("Frame"), () => {
				onCleanup(() => ended++);
				error("no handle");
			});
			expectEqual([ended, sim.takeErrors().size()], [1, 1]);
		});

		it("ends a behaviour that was stopped while it yielded", () => {
			let ended = 0;
			runBehavior(new Instance("Frame"), () => {
				task.wait();
				return () => ended++;
			})();
			sim.step(2);
			expectEqual(ended, 1);
		});

		it("ends what a behaviour has started without waiting for it to return", () => {
			const [kept, destroyed] = [new Instance("Frame"), new Instance("Frame")];
			let ended = 0;
			const waitForever = (frame: Frame) => {
				onCleanup(() => ended++);
				frame.WaitForChild("Late");
			};
			runBehavior(kept, waitForever)();
			runBehavior(destroyed, waitForever);
			destroyed.Destroy();
			sim.flush();
			expectEqual(ended, 2);
		});
	});

	describe("external with inPlace", () => {
		it("passes on a change inside a table, and the last of several changes in a batch", () => {
			let items = [1];
			let changed = () => {};
			const outside = external({
				read: () => items,
				connect: (callback) => {
					changed = callback;
					return () => {};
				},
				inPlace: true,
			});
			const seen: string[] = [];
			outside.subscribe((value) => seen.push(value.join("")));
			outside.map((value) => value.size()).subscribe((size) => seen.push(`size ${size}`));
			items.push(2);
			changed();
			batch(() => {
				changed();
				items = undefined!;
				changed();
				items = [3];
				changed();
			});
			expectEqual(seen, ["12", "size 2", "3", "size 1"]);
		});
	});
};
