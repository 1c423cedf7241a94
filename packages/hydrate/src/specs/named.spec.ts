/// <reference types="@rbxts/testez/globals" />
import { state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { create, hydrate, ofClass } from "..";
import { add, childNames, expectNoLeak, isDestroyed, makeShop } from "./fixtures";

export = () => {
	it("reaches children at any depth and touches no others", () => {
		const shop = makeShop();
		const before = sim.writes();
		const dispose = hydrate(shop, { named: { Footer: { named: { Buy: { Text: state("Sold") } } } } });
		expectEqual([shop.Footer.Buy.Text, sim.writes() - before], ["Sold", 1]);
		dispose();
		expect(shop.Footer.Buy.Text).to.equal("Buy");
	});

	it("finds children named like a property or like a prop", () => {
		const frame = add("Frame", "Frame") as Frame & { Name: TextLabel; Size: TextLabel; use: TextLabel };
		const labels = ["Name", "Size", "use"].map((name) => add("TextLabel", name, frame));
		hydrate(frame, { Name: "Card", named: { Name: { Text: "a" }, Size: { Text: "b" }, use: { Text: "c" } } });
		expectEqual([frame.GetFullName(), ...labels.map((label) => label.Text)], ["Card", "a", "b", "c"]);
	});

	it("checks ofClass, which a subclass passes", () => {
		const shop: Instance = makeShop();
		hydrate(shop, ofClass("GuiObject", { named: { Title: ofClass("TextLabel", { Text: "Hi" }) } }));
		expect(shop.FindFirstChildOfClass("TextLabel")!.Text).to.equal("Hi");
		const wrong = () => hydrate(shop, { named: { Title: ofClass("TextButton", {}) } });
		expectError(wrong, "Shop.Title is of class TextLabel, not TextButton");
	});

	it("ends the bindings of a destroyed child, and keeps the rest", () => {
		const shop = makeShop();
		const text = state("a");
		const title = shop.Title;
		const dispose = hydrate(shop, { named: { Title: { Text: text }, Input: { Text: text } } });
		title.Destroy();
		sim.flush();
		text.set("b");
		expectEqual([title.Text, shop.Input.Text], ["a", "b"]);
		dispose();
	});

	it("lists the children that exist, and the nearest name", () => {
		const shop = makeShop();
		const find = (name: string) => () => hydrate(shop, { named: { [name]: {} } });
		expectError(
			find("Titel"),
			"[hydrate] ",
			'Shop has no child "Titel" (found: Footer, Input, Title). Did you mean "Title"?',
		);
		expectError(find("Foot"), 'Did you mean "Footer"?');
		expectError(find("Backdrop"), "Rename the key or add the child");
		for (const index of $range(1, 30)) add("Folder", `Row${index}`, shop);
		expectError(find("Backdrop"), "and 13 more");
	});

	it("names the place and the fix for each wrong prop", () => {
		const shop = makeShop();
		const cases: Array<[object, string]> = [
			[{ Txet: "" }, '(Frame) has no property or event "Txet"'],
			[{ Children: [] }, 'Did you mean "children"?'],
			[{ Title: {} }, "write named: { Title: ... }"],
			[{ MouseEnter: () => {} }, "write onMouseEnter"],
			[{ onMouseEntre: () => {} }, '"onMouseEntre"'],
			[{ onTextChanged: () => {} }, '"onTextChanged"'],
			[{ onMouseEnter: 5 }, "onMouseEnter got number 5"],
			[{ onClick: () => {} }, "cannot be clicked"],
			[{ Size: 5 }, 'property "Size" to number 5'],
			[{ AbsoluteSize: Vector2.one }, '"AbsoluteSize"'],
			[{ attributes: { List: [] } }, 'attribute "List"'],
			[{ attributes: state({}) }, "attributes got"],
			[{ tags: "Red" }, 'tags got string "Red"'],
			[{ tags: { Red: 1 } }, 'tag "Red"'],
			[{ children: ["text"] }, 'children got string "text"'],
			[{ children: { Title: {} } }, "use named"],
			[{ named: { Title: 5 } }, "named.Title got number 5"],
			[{ use: () => {} }, "use got a function"],
			[{ use: [5] }, "an entry of use"],
			[[shop.Title], "Instances under children"],
		];
		expectNoLeak(() => {
			for (const [props, fragment] of cases) expectError(() => hydrate(shop, props), "Screen.Shop", fragment);
			expectError(() => hydrate(undefined as unknown as Frame, {}), "hydrate(instance)", "got undefined");
			expectError(() => create("Fraem" as "Frame"), 'cannot create string "Fraem"');
			expectError(() => create("Frame", { Name: "Card", Txet: "" } as object), "Card (Frame)", '"Txet"');
		});
	});

	it("leaves nothing applied when it fails half-way", () => {
		const shop = makeShop();
		const extra = create("Folder", { Name: "Extra" });
		const text = state("a");
		const snapshot = () => [sim.describeScreen(), shop.GetTags(), shop.GetAttributes(), childNames(shop.Footer)];
		const before = snapshot();
		let cleanups = 0;
		const failures = [
			{ named: { Footer: { Visible: false, named: { Buy: { Text: text }, Sell: {} } } } },
			{ named: { Footer: { children: [extra, () => create("Frame")] } }, Parent: 5 },
			{ named: { Title: { Text: text, onTextChanged: () => error("heard") } }, children: () => error("source") },
			{ children: extra, use: [() => () => cleanups++, () => error("behaviour")] },
		];
		for (const failure of failures) {
			const props: object = { Size: UDim2.fromOffset(9, 9), tags: ["A"], attributes: { A: text }, ...failure };
			expectNoLeak(() => expectError(() => hydrate(shop, props)));
			text.update((value) => value + "a");
			expectEqual(snapshot(), before);
		}
		expectEqual([cleanups, isDestroyed(extra), extra.Parent === undefined], [1, false, true]);
	});
};
