/// <reference types="@rbxts/testez/globals" />
import { onCleanup, scope, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";
import { hydrate, whenChild } from "..";
import { add, expectNoLeak, expectOneLine } from "./fixtures";

type Hud = ScreenGui & { Coins: TextLabel };

function countVisits(parent: Instance) {
	const counts = { started: 0, ended: 0 };
	const dispose = whenChild(parent, "Hud", () => {
		counts.started += 1;
		onCleanup(() => (counts.ended += 1));
	});
	const read = () => {
		sim.flush();
		return [counts.started, counts.ended];
	};
	return { read, dispose };
}

export = () => {
	it("runs once for each present, later or renamed child, and ends as each leaves", () => {
		const parent = add("Folder", "Parent");
		const [first, other] = [add("Folder", "Hud", parent), add("Folder", "Other", parent)];
		const connections = sim.connections();
		const { read, dispose } = countVisits(parent);
		expectEqual(read(), [1, 0]);
		const second = add("Folder", "Hud", parent);
		other.Name = "Hud";
		expectEqual(read(), [3, 0]);
		first.Destroy();
		second.Parent = undefined;
		expectEqual(read(), [3, 2]);
		add("Folder", "Hud", parent);
		dispose();
		expectEqual(read(), [3, 3]);
		expect(sim.connections()).to.equal(connections);
	});

	it("skips a child that came and went, and restarts for one that went and came", () => {
		const parent = add("Folder", "Parent");
		const hud = add("Folder", "Hud", parent);
		const { read } = countVisits(parent);
		add("Folder", "Hud", parent).Destroy();
		hud.Parent = undefined;
		hud.Parent = parent;
		expectEqual(read(), [2, 1]);
	});

	it("ends with its owner or its parent", () => {
		expectNoLeak(() => {
			const parent = add("Folder", "Parent");
			add("Folder", "Hud", parent);
			let owned!: () => number[];
			scope(() => (owned = countVisits(parent).read))();
			expectEqual(owned(), [1, 1]);
			const { read } = countVisits(parent);
			parent.Destroy();
			expectEqual(read(), [1, 1]);
		});
	});

	for (const removal of ["destroy", "unparent"] as const) {
		it(`follows a GUI through respawns that ${removal} it`, () => {
			const { server } = sim;
			const template = server.create("ScreenGui");
			template.Name = "Hud";
			server.create("TextLabel", template).Name = "Coins";
			template.Parent = server.game.GetService("StarterGui");
			const coins = state("0");
			whenChild(sim.playerGui, "Hud", (hud: Hud) => hydrate(hud, { named: { Coins: { Text: coins } } }));
			sim.step();
			sim.respawn(removal);
			const connections = sim.connections();
			for (const round of $range(1, 3)) {
				const old = (sim.playerGui.FindFirstChild("Hud") as Hud).Coins;
				sim.respawn(removal);
				coins.set(`${round}`);
				expect((sim.playerGui.FindFirstChild("Hud") as Hud).Coins.Text).to.equal(`${round}`);
				expect(old.Text).never.to.equal(`${round}`);
			}
			expect(sim.connections()).to.equal(connections);
		});
	}

	it("sees the descendants that replicate along with a child", () => {
		const storage = game.GetService("ReplicatedStorage");
		whenChild(storage, "Hud", (hud: Hud) => hydrate(hud, { named: { Coins: { Text: "bound" } } }));
		const hud = sim.server.create("ScreenGui");
		hud.Name = "Hud";
		sim.server.create("TextLabel", hud).Name = "Coins";
		hud.Parent = sim.server.game.GetService("ReplicatedStorage");
		sim.step(2);
		expect((storage.FindFirstChild("Hud") as Hud).Coins.Text).to.equal("bound");
	});

	it("reports a failure for one child and goes on to the next", () => {
		const parent = add("Folder", "Parent");
		add("Folder", "Hud", parent);
		add("Folder", "Hud", parent);
		let calls = 0;
		whenChild(parent, "Hud", () => {
			assert(++calls > 1, "first copy");
		});
		expectOneLine(sim.takeErrors(), "first copy");
		expect(calls).to.equal(2);
	});

	it("ends a set-up that was still waiting when its child left", () => {
		const parent = add("Folder", "Parent");
		const hud = add("Folder", "Hud", parent);
		let cleanups = 0;
		whenChild(parent, "Hud", () => {
			task.wait(0.1);
			return () => cleanups++;
		});
		hud.Destroy();
		sim.advance(0.2);
		expect(cleanups).to.equal(1);
	});

	it("ends the bindings of a set-up that waits for a descendant which never comes", () => {
		for (const cause of ["destroy", "unparent", "dispose"]) {
			const parent = add("Folder", "Parent");
			const hud = add("Frame", "Hud", parent);
			const depth = state(2);
			let reads = 0;
			const dispose = whenChild(parent, "Hud", (frame: Frame) => {
				hydrate(frame, { ZIndex: () => depth.get() + ++reads });
				onCleanup(() => (reads += 10));
				frame.WaitForChild("Late");
			});
			if (cause === "destroy") hud.Destroy();
			else if (cause === "unparent") hud.Parent = undefined;
			else dispose();
			sim.flush();
			depth.increment();
			expectEqual(reads, 11, `the count after ${cause}`);
		}
	});
};
