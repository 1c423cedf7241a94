/// <reference types="@rbxts/testez/globals" />
import { createContext, effect, onCleanup, scope, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { collectGarbage, expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { create, hydrate, mount, stageGui, whenChild } from "..";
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

	describe("a destroyed Instance", () => {
		it("gives back a named child that was moved out of it", () => {
			for (const Text of ["Fixed", state("Bound")]) {
				for (const place of [add("Folder", "Elsewhere"), undefined]) {
					const shop = makeShop();
					const title = shop.Title;
					const original = title.Text;
					hydrate(shop, { named: { Title: { Text } } });
					title.Parent = place;
					shop.Destroy();
					sim.flush();
					expectEqual([title.Text, sim.connections(title)], [original, 0]);
				}
			}
		});

		it("takes along a child of its own that a list had left out", () => {
			const shop = makeShop();
			const title = shop.Title;
			const shown = state(true);
			hydrate(shop, { children: () => shown.get() && title });
			shown.set(false);
			shop.Destroy();
			sim.flush();
			expectEqual(isDestroyed(title), true);
		});
	});

	it("gives a function child, a function prop and a late whenChild their provider's value", () => {
		const theme = createContext("light");
		const [open, shop] = [state(false), makeShop()];
		theme.provide("dark", () => {
			hydrate(shop, {
				children: () => open.get() && create("Folder", { Name: theme.get() }),
				named: { Title: { Text: () => `${open.get()} ${theme.get()}` } },
			});
			whenChild(shop, "Late", (late) => late.SetAttribute("Theme", theme.get()));
		});
		open.set(true);
		const late = add("Folder", "Late", shop);
		sim.flush();
		expectEqual([shop.Title.Text, late.GetAttribute("Theme")], ["true dark", "dark"]);
		expect(shop.FindFirstChild("dark")).to.be.ok();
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

		it("ends with its Instance while it waits, and binds nothing afterwards", () => {
			for (const form of ["hydrate", "named", "create"]) {
				const log: string[] = [];
				expectNoLeak(() => {
					const shop = makeShop();
					const screen = shop.Parent!;
					let target!: Instance;
					const slow = (gui: Instance) => {
						target = gui;
						onCleanup(() => log.push("before"));
						task.wait();
						onCleanup(() => log.push("after"));
					};
					const props = { ZIndex: state(2), use: [slow, () => () => log.push("next")] };
					task.spawn(() => {
						if (form === "create") create("Frame", { ...props, Parent: shop });
						else hydrate(shop, form === "named" ? { ZIndex: state(3), named: { Footer: props } } : props);
					});
					target.Destroy();
					screen.Destroy();
					sim.flush();
					expectEqual(log, ["before"]);
					sim.step(2);
					expectEqual(log, ["before", "after"]);
				});
			}
		});

		it("still restores when a cleanup throws", () => {
			const shop = makeShop();
			hydrate(shop, { ZIndex: 5, use: [() => () => error("cleanup")] })();
			expectOneLine(sim.takeErrors(), "cleanup");
			expect(shop.ZIndex).to.equal(1);
		});

		it("lets go of state that outlives a respawn, also if that only unparents the GUI", () => {
			const idle = sim.connections();
			const coins = state(1);
			const gui = new Instance("ScreenGui", sim.playerGui);
			const label = new Instance("TextLabel", gui);
			hydrate(label, { Text: () => `${coins.get()}` });
			mount(() => create("Frame", { ZIndex: coins }), gui);
			sim.respawn("unparent");
			sim.advance(2.5);
			coins.set(2);
			expectEqual([label.Text, childNames(gui), sim.connections()], ["1", "TextLabel", idle]);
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

		it("ends what a component has started without waiting for it to return", () => {
			const parent = add("Folder", "Parent");
			let ended = 0;
			const component = () => {
				onCleanup(() => ended++);
				return parent.WaitForChild("Never");
			};
			task.spawn(() => mount(component, parent));
			parent.Destroy();
			sim.flush();
			expectEqual(ended, 1);
		});

		it("leaves nothing when the component throws", () => {
			const shop = makeShop();
			const broken = () => [create("Frame", { ZIndex: state(2) }), error("broken")];
			expectNoLeak(() => expectError(() => mount(broken, shop), "broken"));
		});
	});
};
