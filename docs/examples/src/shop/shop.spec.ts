/// <reference types="@rbxts/testez/globals" />
import { scope } from "@rbxts/inlay-reactive-state";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { exampleFolder } from "../launcher/examples";
import { launch } from "../launcher/playback";
import { start } from "./client";
import type { ShopGui } from "./shop-gui";

const currentShop = () => sim.playerGui.WaitForChild("Shop") as ShopGui;

function rowTexts() {
	const rows = currentShop().Window.Inventory.GetChildren();
	return rows.mapFiltered((row) => (row.IsA("TextLabel") ? row.Text : undefined));
}

export = () => {
	it("spends 50 only while that is affordable, and updates rows in place", () => {
		launch("shop");
		const { Buy, Coins, Inventory } = currentShop().Window;
		sim.click(Buy);
		const potion = Inventory.FindFirstChild("Potion") as TextLabel;
		expectEqual([Coins.Text, potion.Text], ["120 coins", "Potion × 1"]);
		for (const _ of $range(1, 4)) sim.click(Buy);
		expectEqual([Coins.Text, potion.Text], ["20 coins", "Potion × 2"]);
		expectEqual(rowTexts(), ["Wooden sword", "Potion × 2", "Shield × 1"]);
		expectEqual(sim.writes(Inventory.Sword), 0);
	});

	it("closes and opens", () => {
		launch("shop");
		const { Open, Window } = currentShop();
		sim.click(Window.Close);
		expectEqual([Window.Visible, Open.Visible], [false, true]);
		sim.click(Open);
		expectEqual([Window.Visible, Open.Visible], [true, false]);
	});

	for (const removal of ["destroy", "unparent"] as const) {
		it(`keeps the name, coins and items through a respawn that would ${removal} it`, () => {
			launch("shop");
			const old = currentShop();
			sim.type(old.Window.OwnerName, "Ad\n");
			sim.click(old.Window.Buy);
			sim.respawn(removal);
			const { Buy, Coins, OwnerName, Title } = currentShop().Window;
			expect(currentShop()).never.to.equal(old);
			sim.type(OwnerName, "a\n");
			sim.click(Buy);
			expectEqual([Title.Text, Coins.Text], ["Ada's shop", "70 coins"]);
			expectEqual(rowTexts(), ["Wooden sword", "Potion × 1", "Shield × 1"]);
		});
	}

	it("leaves the window as it was, and nothing behind, after 1,000 visits", () => {
		const shop = exampleFolder("shop").WaitForChild("starter-gui").WaitForChild("Shop").Clone() as ShopGui;
		shop.Parent = sim.playerGui;
		const snapshot = () => [sim.connections(), sim.instances(), sim.describeScreen()];
		const before = snapshot();
		for (const visit of $range(1, 1000)) {
			const dispose = scope(start);
			if (visit % 10 === 0) {
				sim.click(shop.Window.Buy);
				expectEqual(rowTexts().size(), 2);
			}
			dispose();
		}
		sim.flush();
		expectEqual(snapshot(), before);
	});
};
