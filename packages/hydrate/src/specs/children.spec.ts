/// <reference types="@rbxts/testez/globals" />
import { batch, scope, state } from "@rbxts/inlay-core";
import { mapKeyed } from "@rbxts/inlay-reactive-state";
import { sim } from "@rbxts/inlay-sim";
import { collectGarbage, expectEqual, expectError, forSeeds } from "@rbxts/inlay-spec-kit";
import { create, hydrate, mount } from "..";
import { add, childNames, expectNoLeak, expectOneLine, isDestroyed, makeShop } from "./fixtures";

const folder = (name: string) => create("Folder", { Name: name });

export = () => {
	it("adds nested arrays with holes, destroys what it made and gives back the rest", () => {
		const { Footer: footer } = makeShop();
		const foreign = add("Folder", "C");
		expectNoLeak(() => {
			const dispose = hydrate(footer, { children: [folder("A"), undefined, [false, [folder("B")], foreign]] });
			collectGarbage();
			expect(childNames(footer)).to.equal("A B Buy C");
			dispose();
		});
		expectEqual([childNames(footer), isDestroyed(foreign)], ["Buy", false]);
	});

	it("gives back what a nested child has borrowed, whichever call ends first", () => {
		const { Footer: footer } = makeShop();
		const nest = (borrowed: Instance) =>
			create("Frame", { children: create("Frame", { children: create("Frame", { children: borrowed }) }) });
		const ways: Array<(borrowed: Instance) => () => void> = [
			(borrowed) => scope(() => nest(borrowed)),
			(borrowed) => hydrate(footer, { children: nest(borrowed) }),
			(borrowed) => scope(() => hydrate(footer, { children: nest(borrowed) })),
			(borrowed) => mount(() => nest(borrowed), footer),
		];
		for (const start of ways) {
			const borrowed = add("Folder", "Borrowed");
			expectNoLeak(() => {
				const dispose = start(borrowed);
				collectGarbage();
				expect(borrowed.Parent).to.be.ok();
				dispose();
			});
			expectEqual([isDestroyed(borrowed), borrowed.Parent === undefined], [false, true]);
		}
	});

	it("destroys a bound child that was moved out of its parent when their owner ends", () => {
		const { Footer: footer } = makeShop();
		const text = state("A");
		let label!: TextLabel;
		const dispose = scope(() => {
			label = create("TextLabel", { Text: text });
			create("Frame", { children: label });
		});
		label.Parent = footer;
		dispose();
		text.set("B");
		expectEqual([isDestroyed(label), label.Text], [true, "A"]);
	});

	it("makes and destroys a conditional child, and leaves its neighbours", () => {
		const { Footer: footer } = makeShop();
		const [a, b] = [state(true), state(true)];
		expectNoLeak(() => {
			const dispose = hydrate(footer, {
				children: [
					() => a.get() && folder("A"),
					() => [folder("Outer"), () => (b.get() ? folder("B") : undefined)],
				],
			});
			const outer = footer.FindFirstChild("Outer");
			expect(childNames(footer)).to.equal("A B Buy Outer");
			a.set(false);
			b.set(false);
			expect(childNames(footer)).to.equal("Buy Outer");
			b.set(true);
			expectEqual([childNames(footer), footer.FindFirstChild("Outer") === outer], ["B Buy Outer", true]);
			dispose();
		});
	});

	it("keeps a child that was made elsewhere when its wrapper goes", () => {
		const { Footer: footer } = makeShop();
		const panel = folder("Panel");
		const isOpen = state(true);
		hydrate(footer, { children: () => isOpen.get() && create("Frame", { children: panel }) });
		isOpen.set(false);
		sim.flush();
		isOpen.set(true);
		expect(panel.Parent!.Parent).to.equal(footer);
	});

	it("parents each row of a keyed list once, whatever happens to the list", () => {
		const { Footer: footer } = makeShop();
		forSeeds(15, (dice) =>
			expectNoLeak(() => {
				const keys = state<string[]>([]);
				const dispose = scope(() => {
					hydrate(footer, { children: mapKeyed(keys, tostring, (key) => folder(key.peek())) });
				});
				for (const _ of $range(1, 10)) {
					const list = ["a", "b", "c", "d", "e"].filter(() => dice.chance(0.6));
					const expected = ["Buy", ...list].join(" ");
					if (!list.isEmpty()) list.push(list.remove(dice.integer(0, list.size() - 1))!);
					keys.set(list);
					expect(childNames(footer)).to.equal(expected);
					for (const row of footer.GetChildren()) expect(sim.writes(row, "Parent")).to.equal(1);
				}
				dispose();
			}),
		);
	});

	it("follows an array that is changed in place", () => {
		const { Footer: footer } = makeShop();
		const list = state<Instance[]>([]);
		hydrate(footer, { children: list });
		list.peek().push(folder("A"));
		list.notify();
		expect(childNames(footer)).to.equal("A Buy");
	});

	it("does not move a child in place, hides it on undefined and restores it", () => {
		const { Footer: footer } = makeShop();
		const buy = footer.Buy;
		const shown = state<Instance | undefined>(buy);
		expectNoLeak(() => {
			hydrate(footer, { children: buy })();
			const dispose = hydrate(footer, { children: shown });
			expect(sim.writes(buy, "Parent")).to.equal(1);
			for (const value of [false, true, false]) {
				shown.set(value ? buy : undefined);
				expect(buy.Parent).to.equal(value ? footer : undefined);
			}
			dispose();
			expect(buy.Parent).to.equal(footer);
		});
	});

	it("leaves the children of a nested source in place when the function around it runs again", () => {
		const { Footer: footer } = makeShop();
		const [count, panel] = [state(0), folder("Panel")];
		const rows = mapKeyed(["a"], tostring, (key) => folder(key.peek()));
		const dispose = hydrate(footer, { children: () => [folder(`Count${count.get()}`), rows, () => panel] });
		count.increment();
		count.increment();
		expect(childNames(footer)).to.equal("Buy Count2 Panel a");
		expectEqual([sim.writes(rows.peek()[0], "Parent"), sim.writes(panel, "Parent")], [1, 1]);
		dispose();
		expect(childNames(footer)).to.equal("Buy");
	});

	it("shows just the children that nested sources list, whether or not they were in place", () => {
		const { Footer: footer } = makeShop();
		const all = [footer.Buy, add("Folder", "Close", footer), folder("Help"), folder("Info")];
		forSeeds(30, (dice) =>
			expectNoLeak(() => {
				const some = () => all.filter(() => dice.chance(0.4));
				const [direct, middle, inner] = [state(some()), state(some()), state(all)];
				const [isOpen, isExpanded] = [state(true), state(true)];
				const dispose = hydrate(footer, {
					children: () => [direct.get(), isOpen.get() && [middle, () => isExpanded.get() && inner]],
				});
				const edit = () => {
					if (dice.chance(0.4)) dice.pick([isOpen, isExpanded]).toggle();
					else dice.pick([direct, middle, inner]).set(some());
				};
				for (const _ of $range(1, 15)) {
					batch(() => [edit, edit].forEach((step) => step()));
					const lists = isOpen.get() ? [direct, middle, ...(isExpanded.get() ? [inner] : [])] : [direct];
					const listed = all.filter((child) => lists.some((list) => list.get().includes(child)));
					expect(childNames(footer)).to.equal(listed.map((child) => child.Name).join(" "));
				}
				dispose();
				expect(childNames(footer)).to.equal("Buy Close");
			}),
		);
	});

	it("warns on taking a child from another parent, and returns it", () => {
		const shop = makeShop();
		const title = shop.Title;
		const dispose = hydrate(shop.Footer, { children: title });
		expectOneLine(sim.takeWarnings(), 'Shop.Footer took the child "Title" from');
		dispose();
		expect(title.Parent).to.equal(shop);
	});

	it("moves a child between two lists without a warning, but warns if both keep it", () => {
		const [left, right, item] = [folder("Left"), folder("Right"), folder("Item")];
		const [inLeft, inRight] = [state(true), state(false)];
		hydrate(left, { children: () => inLeft.get() && item });
		hydrate(right, { children: () => inRight.get() && item });
		for (const expected of [right, left]) {
			batch(() => [inRight, inLeft].forEach((side) => side.toggle()));
			sim.flush();
			expect(item.Parent).to.equal(expected);
		}
		inRight.set(true);
		sim.flush();
		expectOneLine(sim.takeWarnings(), 'Right took the child "Item" from Left');
		inRight.set(false);
		expect(item.Parent).to.equal(left);
	});

	it("carries on past destroyed children in a reactive list", () => {
		const { Footer: footer } = makeShop();
		const [a, b, c] = [folder("A"), folder("B"), folder("C")];
		const list = state([a]);
		const dispose = hydrate(footer, { children: list });
		a.Destroy();
		b.Destroy();
		list.set([a, b, c]);
		list.set([b, c, a]);
		expectOneLine(sim.takeWarnings(), "cannot add the child Folder B");
		expect(childNames(footer)).to.equal("Buy C");
		dispose();
		expectError(() => hydrate(footer, { children: a }), "cannot add the child Folder A");
	});

	it("keeps its children when a later list is wrong", () => {
		const { Footer: footer } = makeShop();
		const list = state<defined[]>([folder("A")]);
		hydrate(footer, { children: list as never });
		list.set([folder("B"), 5]);
		expectOneLine(sim.takeErrors(), "children got number 5");
		expect(childNames(footer)).to.equal("A Buy");
	});

	it("survives being disposed by a handler in the middle of an update", () => {
		const { Footer: footer } = makeShop();
		const list = state<Instance[]>([]);
		const rows = [folder("A"), folder("B")];
		expectNoLeak(() => {
			const dispose: () => void = hydrate(footer, { children: list, onChildRemoved: () => dispose() });
			list.set(rows);
			list.set([]);
		});
		expect(childNames(footer)).to.equal("Buy");
	});
};
