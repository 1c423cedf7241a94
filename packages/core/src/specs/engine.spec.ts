/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectClose, expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import * as core from "..";
import { effect, observe, onFrame, scope, state, whenDestroyed } from "..";
import { expectReported } from "./helpers";

// The simulator supplies this module by its name.
const { fireEvent } = require("@rbxts/inlay-testing" as never) as { fireEvent: (...values: unknown[]) => void };

export = () => {
	describe("onFrame", () => {
		it("shares one connection, and drops it when unused", () => {
			const before = sim.connections();
			let elapsed = 0;
			const stop = scope(() => {
				onFrame((deltaTime) => (elapsed += deltaTime));
				onFrame(() => {}, "sample");
			});
			expectEqual(sim.connections(game.GetService("RunService").PreRender), 1);
			sim.step(2, 0.25);
			stop();
			sim.step();
			expectClose(elapsed, 0.5);
			expectEqual(sim.connections(), before);
		});

		it("closes its MicroProfiler labels, also when a callback throws or yields", () => {
			const labels = ["Inlay: sample", "Inlay: update", "Inlay: bindings"];
			const before = labels.map((label) => sim.profiled(label));
			const stop = scope(() => {
				onFrame(() => task.wait(10), "sample");
				onFrame(() => error("broken"));
			});
			sim.step();
			expectReported("broken");
			stop();
			expectEqual(
				labels.map((label, index) => sim.profiled(label) - before[index]),
				[1, 1, 2],
			);
		});

		it("runs a phase in one batch, and settles samples before updates", () => {
			const [sampled, a, b] = [state(0), state(0), state(0)];
			let goal = 0;
			const seen: number[] = [];
			sampled.subscribe((value) => (goal = value));
			onFrame(() => a.set(goal));
			onFrame(() => b.set(goal));
			onFrame(() => sampled.increment(), "sample");
			effect(() => {
				seen.push(a.get() + b.get());
			});
			sim.step(2);
			expectEqual(seen, [0, 2, 4]);
		});

		it("isolates callbacks, and lets them stop and start others", () => {
			const log: string[] = [];
			onFrame(() => task.wait(10));
			const stopFirst: () => void = onFrame(() => {
				stopFirst();
				stopSecond();
				onFrame(() => log.push("added"));
				error("broken");
			});
			const stopSecond = onFrame(() => log.push("stopped"));
			onFrame(() => log.push("last"));
			sim.step(2);
			expectReported("broken");
			expectEqual(log, ["last", "last", "added"]);
		});

		it("runs on the server", () => {
			let frames = 0;
			sim.server.import<typeof core>("@rbxts/inlay-core").onFrame(() => frames++);
			sim.step(3);
			expectEqual(frames, 3);
		});
	});

	describe("whenDestroyed", () => {
		it("calls back once, unless it was stopped first", () => {
			const frame = new Instance("Frame");
			const log: string[] = [];
			whenDestroyed(frame, () => log.push("kept"));
			scope(() => whenDestroyed(frame, () => log.push("stopped")))();
			frame.Destroy();
			sim.flush();
			expectEqual(log, ["kept"]);
		});

		it("counts a GUI that a respawn took as destroyed, and no other that lost its parent", () => {
			const idle = sim.connections();
			const ended: string[] = [];
			const watched = (name: string, resets = true) => {
				const gui = new Instance("ScreenGui", sim.playerGui);
				gui.ResetOnSpawn = resets;
				stops.push(whenDestroyed(new Instance("Frame", gui), () => ended.push(name)));
				return gui;
			};
			const stops: Array<() => void> = [];
			watched("hidden long before").Parent = undefined;
			sim.advance(3);
			const [lasting, rescued] = [watched("lasting", false), watched("rescued")];
			watched("taken");
			sim.respawn("unparent");
			rescued.Parent = sim.playerGui;
			lasting.Parent = undefined;
			watched("hidden straight after").Parent = undefined;
			sim.advance(3);
			rescued.Parent = undefined;
			sim.advance(3);
			expectEqual(ended, ["taken"]);
			for (const stop of stops) stop();
			expectEqual(sim.connections(), idle);
		});

		it("spares a GUI that the game hides by unparenting it around a respawn", () => {
			const ended: string[] = [];
			const stop = scope(() => {
				const [menu, banner] = ["menu", "banner"].map((name) => {
					const gui = new Instance("ScreenGui");
					whenDestroyed(gui, () => ended.push(name));
					return gui;
				});
				menu.Parent = sim.playerGui;
				menu.Parent = undefined;
				task.spawn(() => {
					sim.player.CharacterAdded.Wait();
					task.wait(0.1);
					banner.Parent = sim.playerGui;
					task.wait(1);
					banner.Parent = undefined;
				});
			});
			sim.step();
			sim.respawn("unparent");
			sim.advance(4);
			stop();
			expectEqual(ended, []);
		});

		it("spares a GUI that the game hides when the character goes and no other comes", () => {
			const hud = new Instance("ScreenGui", sim.playerGui);
			let calls = 0;
			const stop = whenDestroyed(hud, () => calls++);
			sim.player.CharacterRemoving.Once(() => (hud.Parent = undefined));
			sim.advance(3);
			fireEvent(sim.player, "CharacterRemoving", sim.player.Character);
			sim.advance(3);
			stop();
			expectEqual([hud.Parent === undefined, calls], [true, 0]);
		});

		it("outlasts the script that asked", () => {
			const frame = new Instance("Frame");
			let calls = 0;
			const endScript = sim.runScript(() => whenDestroyed(frame, () => calls++));
			endScript();
			frame.Destroy();
			sim.flush();
			expectEqual(calls, 1);
		});
	});

	describe("a second copy of core", () => {
		it("warns when it loads, and its Readables are refused", () => {
			const original = script.Parent!.Parent!;
			const copy = original.Clone();
			copy.Name = "other-core";
			copy.Parent = original.Parent;
			const other = sim.import<typeof core>(copy);
			const warnings = sim.takeWarnings();
			expectEqual(warnings.size(), 1);
			expectError(() => error(warnings[0]), "two copies", "other-core");
			expectError(() => observe(other.state(1), () => {}), "another copy");
		});
	});
};
