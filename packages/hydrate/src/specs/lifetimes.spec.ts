/// <reference types="@rbxts/testez/globals" />
import { effect, onCleanup, scope, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { collectGarbage, expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { create, hydrate, mount, stageGui } from "..";
import { add, childNames, expectNoLeak, expectOneLine, isDestroyed, makeShop } from "./fixtures";

export = () => {
	describe("a script that is destroyed with its GUI", () => {
		it("leaves no binding behind", () => {
			const coins = state(1);
			const existing = new Instance("TextLabel");
			let reads = 0;
			const Text = () => `${coins.get()} after ${++reads} reads`;
			const endScript = sim.runScript(() => {
				hydrate(existing, { Text });
				create("TextLabel", { Text, Parent: existing });
			});
			endScript();
			existing.Destroy();
			sim.flush();
			coins.increment();
			expectEqual(reads, 2);
		});
	});

	describe("create", () => {
		it("sets Parent last, with one write for each property", () => {
			const shop = makeShop();
			const seen: defined[] = [];
			const label = create("TextLabel", {
				Parent: shop,
				Text: () => "Hi",
				ZIndex: 2,
				children: create("UICorner"),
				use: [
					(gui) => {
						seen.push(gui.Text, childNames(gui), gui.Parent === undefined);
					},
				],
			});
			expectEqual(seen, ["Hi", "UICorner", true]);
			expectEqual([label.Parent === shop, sim.writes(label)], [true, 3]);
		});

		it("connects nothing for fixed props", () => {
			const before = sim.connections();
			create("Frame", { ZIndex: 2, tags: ["A"], attributes: { A: 1 }, children: [create("UICorner")] });
			expect(sim.connections()).to.equal(before);
		});

		it("keeps a binding that nothing refers to, until the Instance is destroyed", () => {
			const shop = makeShop();
			const text = state("a");
			expectNoLeak(() => {
				create("Frame", { Name: "Card", Parent: shop, children: create("TextLabel", { Text: text }) });
				collectGarbage();
				text.set("b");
				const label = shop.FindFirstChild("Card")!.FindFirstChildOfClass("TextLabel")!;
				label.Parent!.Destroy();
				sim.flush();
				text.set("c");
				expect(label.Text).to.equal("b");
			});
		});

		it("is destroyed with its owner", () => {
			expectNoLeak(() => scope(() => create("Frame", { ZIndex: state(2), children: create("UICorner") }))());
		});

		it("gives back its children when it fails", () => {
			const children = [create("Folder"), add("Folder", "Foreign")];
			expectNoLeak(() => expectError(() => create("Frame", { children, use: [() => error("no")] }), "no"));
			expectEqual(children.map(isDestroyed), [false, false]);
		});
	});

	describe("use", () => {
		it("ends functions, handles, connections and effects, newest first", () => {
			const shop = makeShop();
			const count = state(0);
			const log: string[] = [];
			const handle = {
				destroy() {
					log.push("handle");
				},
			};
			expectNoLeak(() => {
				hydrate(shop, {
					use: [
						() => () => log.push("function"),
						() => handle,
						(gui) => gui.MouseEnter.Connect(() => {}),
						(gui) => gui,
						() => {
							effect(() => {
								log.push(`effect ${count.get()}`);
							});
						},
					],
				})();
			});
			count.set(1);
			expectEqual(log, ["effect 0", "handle", "function"]);
		});

		it("still restores when a cleanup throws", () => {
			const shop = makeShop();
			hydrate(shop, { ZIndex: 5, use: [() => () => error("cleanup")] })();
			expectOneLine(sim.takeErrors(), "cleanup");
			expect(shop.ZIndex).to.equal(1);
		});

		it("stageGui puts a ScreenGui where it survives respawns", () => {
			const gui = create("ScreenGui", { use: [stageGui] });
			sim.respawn();
			expectEqual([gui.Parent === sim.playerGui, gui.IgnoreGuiInset], [true, true]);
			const found = add("ScreenGui", "Found");
			hydrate(found, { use: [stageGui] })();
			expectEqual([found.Parent === undefined, found.IgnoreGuiInset, found.ResetOnSpawn], [true, false, true]);
		});

		it("stageGui explains itself where there is no player", () => {
			for (const machine of [sim.server, sim.editMode()]) {
				const there = machine.import<typeof import("..")>("@rbxts/inlay-hydrate");
				expectError(() => there.create("ScreenGui", { use: [there.stageGui] }), "needs a local player");
			}
		});
	});

	describe("mount", () => {
		it("ends the component on dispose, or when its Instance or the parent is destroyed", () => {
			for (const cause of ["dispose", "instance", "parent"]) {
				const log: string[] = [];
				expectNoLeak(() => {
					const parent = add("Folder", "Parent");
					const dispose = mount(() => {
						onCleanup(() => log.push("cleanup"));
						return create("Frame", { ZIndex: state(2), onDestroying: () => log.push("destroying") });
					}, parent);
					expect(childNames(parent)).to.equal("Frame");
					if (cause === "dispose") dispose();
					else (cause === "parent" ? parent : parent.GetChildren()[0]).Destroy();
					sim.flush();
					expectEqual(log.sort(), ["cleanup", "destroying"], `the log after ${cause}`);
					parent.Destroy();
				});
			}
		});

		it("ends a component whose parent was destroyed while it waited", () => {
			expectNoLeak(() => {
				const parent = add("Folder", "Parent");
				const component = () => {
					task.wait();
					return create("Frame", { ZIndex: state(2) });
				};
				task.spawn(() => mount(component, parent));
				parent.Destroy();
				sim.step(2);
			});
		});

		it("leaves nothing when the component throws", () => {
			const shop = makeShop();
			const broken = () => [create("Frame", { ZIndex: state(2) }), error("broken")];
			expectNoLeak(() => expectError(() => mount(broken, shop), "broken"));
		});
	});
};
