/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-testing";
import { ReplicatedStorage } from "@rbxts/services";

import { ITEMS } from "../items";

const SWORD = "Frost Sword of Kings";

const coins = () => sim.serverPlayer.GetAttribute("Coins");

function clickWhenStill(text: string) {
	const button = sim.findByText(text);
	sim.advance(0.7);
	sim.click(button);
}

export = () => {
	describe("the shop", () => {
		it("scrolls to the last of 5,000 items with a few cards, and starts each search at the top", () => {
			expect(new Set(ITEMS.map(({ name }) => name)).size()).to.equal(5000);
			clickWhenStill("Shop");
			sim.advance(0.7);
			const grid = sim.findByName<ScrollingFrame>("Grid");
			sim.hover(grid);
			sim.wheel(-5000);
			sim.findByText(ITEMS[4999].name);
			expect(grid.GetChildren().size() < 20).to.equal(true);

			const search = sim.findByName<TextBox>("Search");
			sim.type(search, "axe");
			sim.findByText("500 in stock");
			expect(grid.CanvasPosition.Y).to.equal(0);
			sim.type(search, "%[");
			sim.findByText("Mira has nothing by that name.");
		});

		it("charges nothing for an offer that is turned down, or an item that is owned or too dear", () => {
			clickWhenStill("Shop");
			clickWhenStill(SWORD);
			clickWhenStill("Not now");
			clickWhenStill("Coral Bow of Eternity");
			sim.findByText("You need 440 more coins");
			clickWhenStill("Owned");
			sim.findByText("You own that already");
			expect(coins()).to.equal(2500);
		});

		it("checks the price again after the answer", () => {
			clickWhenStill("Shop");
			clickWhenStill(SWORD);
			sim.findByText("Buy");
			sim.serverPlayer.SetAttribute("Coins", 100);
			clickWhenStill("Buy");
			sim.findByText("You need 1,700 more coins");
			expect(coins()).to.equal(100);
		});

		it("ignores a request for what is not an item, and charges once for one that is repeated", () => {
			const buy = ReplicatedStorage.WaitForChild("Buy") as RemoteEvent;
			for (const id of [-1, 5000, 0.5, 0 / 0, "0", {}]) buy.FireServer(id);
			sim.advance(1);
			expect(sim.describeScreen().some((line) => line.find("Confirm")[0] !== undefined)).to.equal(false);

			for (const _ of $range(1, 3)) buy.FireServer(0);
			sim.advance(2);
			clickWhenStill("Buy");
			sim.findByText("700");
			expect(coins()).to.equal(700);
		});
	});

	describe("Mira", () => {
		it("is left by B with nothing paid, and opens the shop when asked", () => {
			const pad = sim.connectGamepad();
			clickWhenStill("Talk to Mira");
			sim.advance(1.5);
			pad.press(Enum.KeyCode.ButtonB);
			clickWhenStill("Talk to Mira");
			sim.findByName("Next");
			sim.click(sim.findByName("Continue"));
			clickWhenStill("Show me your wares");
			sim.findByText("5,000 in stock");
			expect(coins()).to.equal(2500);
		});
	});

	describe("a respawn", () => {
		it("keeps the coins, the open shop and the hotbar, even in the middle of a drag", () => {
			clickWhenStill("Shop");
			sim.mouseDown(sim.findByName("Blade"));
			sim.hover(sim.findByName("Charm"));
			sim.respawn();
			sim.step();
			sim.mouseUp();
			sim.findByText("5,000 in stock");
			sim.findByText("2,500");
			sim.findByText("1", { within: sim.findByName("Blade") });
		});
	});
};
