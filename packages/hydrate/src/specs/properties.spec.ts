/// <reference types="@rbxts/testez/globals" />
import { batch, effect, scope, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { collectGarbage, expectEqual, expectError, forSeeds } from "@rbxts/inlay-spec-kit";
import { create, hydrate } from "..";
import { add, expectNoLeak, expectOneLine, makeShop } from "./fixtures";

export = () => {
	it("takes values, Readables and functions, and restores them on dispose", () => {
		const { Title: title } = makeShop();
		const count = state(1);
		expectNoLeak(() => {
			const dispose = hydrate(title, { Visible: false, ZIndex: count, Text: () => `#${count.get()}` });
			count.set(7);
			expectEqual([title.Visible, title.ZIndex, title.Text], [false, 7, "#7"]);
			dispose();
			dispose();
			count.set(8);
			expectEqual([title.Visible, title.ZIndex, title.Text], [true, 1, "Title"]);
		});
	});

	it("writes once for a change, and never for an equal value", () => {
		const { Title: title } = makeShop();
		const count = state(1);
		const before = sim.writes();
		hydrate(title, { Visible: true, BackgroundTransparency: () => (count.get() > 0 ? 0.1 : 0.2) });
		expectEqual(sim.writes() - before, 1);
		count.set(2);
		batch(() => [-1, 3].forEach((value) => count.set(value)));
		expectEqual(sim.writes() - before, 1);
		const calls = sim.engineCalls();
		count.set(0);
		expectEqual([sim.writes() - before, sim.engineCalls() - calls], [2, 1]);
	});

	it("clears and restores a reference", () => {
		const shop = makeShop();
		shop.NextSelectionUp = shop.Title;
		const dispose = hydrate(shop, { NextSelectionUp: () => undefined });
		expect(shop.NextSelectionUp).to.equal(undefined);
		dispose();
		expect(shop.NextSelectionUp).to.equal(shop.Title);
	});

	it("restores a face that Font has no name for", () => {
		const { Title: title } = makeShop();
		const face = new Font("rbxassetid://1", Enum.FontWeight.Heavy);
		title.FontFace = face;
		const font = state<Enum.Font>(Enum.Font.Code);
		const dispose = hydrate(title, { Font: font });
		font.set(Enum.Font.Arcade);
		expect(title.Font).to.equal(Enum.Font.Arcade);
		dispose();
		expectEqual(title.FontFace, face);
	});

	it("refuses a second live binding, until the first has ended", () => {
		const { Title: title } = makeShop();
		const dispose = hydrate(title, { Text: state("a") });
		collectGarbage();
		expectError(() => hydrate(title, { Text: () => "b" }), "Shop.Title", '"Text" already has a live binding');
		expect(title.Text).to.equal("a");
		dispose();
		hydrate(title, { Text: () => "b" });
		expect(title.Text).to.equal("b");
		expectError(() => hydrate(create("Frame", { ZIndex: state(2) }), { ZIndex: state(3) }), '"ZIndex"');
	});

	it("gives the property to the hydration that remains, in any order of disposal", () => {
		forSeeds(60, (dice) => {
			const frame = add("Frame", "Frame");
			const live = state(100);
			const liveAt = dice.integer(0, 5);
			const layers = [0, 1, 2, 3].map((index) => ({
				index,
				dispose: hydrate(frame, { ZIndex: index === liveAt ? live : 10 + index, LayoutOrder: 10 + index }),
			}));
			while (!layers.isEmpty()) {
				live.increment();
				layers.remove(dice.integer(0, layers.size() - 1))!.dispose();
				const newest = layers[layers.size() - 1];
				const isLive = layers.some((layer) => layer.index === liveAt);
				expectEqual(frame.LayoutOrder, newest ? 10 + newest.index : 0);
				expectEqual(frame.ZIndex, isLive ? live.peek() : newest ? 10 + newest.index : 1);
			}
		});
	});

	it("ends with its owner, which does not come to depend on its sources", () => {
		const { Title: title } = makeShop();
		const text = state("a");
		let runs = 0;
		expectNoLeak(() => {
			const stop = effect(() => {
				runs += 1;
				hydrate(title, {
					Text: text,
					use: [
						() => {
							text.get();
						},
					],
				});
			});
			text.set("b");
			expectEqual([runs, title.Text], [1, "b"]);
			stop();
			expect(title.Text).to.equal("Title");
		});
	});

	it("ends when an ancestor is destroyed", () => {
		const text = state("a");
		let reads = 0;
		expectNoLeak(() => {
			const shop = makeShop();
			const dispose = scope(() => hydrate(shop.Title, { Text: () => `${++reads}${text.get()}` }));
			shop.Parent!.Destroy();
			sim.flush();
			text.set("b");
			expect(reads).to.equal(1);
			dispose();
		});
	});

	it("moves an Instance back, unless it was destroyed or moved on", () => {
		const shop = makeShop();
		const { Title: title, Input: input, Footer: footer } = shop;
		hydrate(title, { Parent: footer })();
		expect(title.Parent).to.equal(shop);
		const disposers = [hydrate(title, { Parent: footer }), hydrate(input, { Parent: () => undefined })];
		title.Parent = footer.Buy;
		input.Destroy();
		for (const dispose of disposers) dispose();
		expect(title.Parent).to.equal(footer.Buy);
	});

	it("reports a later bad value with the path, and carries on", () => {
		const shop = makeShop();
		const size = state<unknown>(UDim2.fromOffset(1, 1));
		hydrate(shop, { Size: size as never });
		size.set("big");
		expectOneLine(sim.takeErrors(), 'Screen.Shop: cannot set the property "Size" to string "big"');
		size.set(UDim2.fromOffset(2, 2));
		expectEqual(shop.Size, UDim2.fromOffset(2, 2));
	});

	it("binds attributes, and restores or removes them", () => {
		const shop = makeShop();
		shop.SetAttribute("Level", 1);
		const level = state<number | undefined>(2);
		const dispose = hydrate(shop, { attributes: { Level: level, Name: "x" }, Name: state("Store") });
		expectEqual([shop.GetAttribute("Level"), shop.GetAttribute("Name")], [2, "x"]);
		level.set(undefined);
		expect(shop.GetAttribute("Level")).to.equal(undefined);
		dispose();
		expectEqual(shop.GetAttributes(), new Map([["Level", 1]]));
	});

	it("binds tags as a list or one by one, and leaves the tags that it found", () => {
		const shop = makeShop();
		const tags = () => shop.GetTags().sort().join(" ");
		shop.AddTag("Found");
		shop.AddTag("Old");
		const list = state(["A", "Found"]);
		const isOld = state(false);
		const disposers = [hydrate(shop, { tags: list }), hydrate(shop, { tags: { Old: isOld } })];
		expect(tags()).to.equal("A Found");
		disposers.push(hydrate(shop, { tags: ["A"] }));
		list.set(["B"]);
		isOld.set(true);
		expect(tags()).to.equal("A B Found Old");
		for (const dispose of disposers) dispose();
		expect(tags()).to.equal("Found Old");
	});
};
