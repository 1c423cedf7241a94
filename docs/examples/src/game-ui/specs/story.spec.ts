/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-testing";
import { GuiService } from "@rbxts/services";

import { type Hands, useFinger, useGamepad, useMouse } from "./players";

const { ButtonB, ButtonX, ButtonY } = Enum.KeyCode;

function waitUntilGone(gui: GuiObject) {
	sim.waitUntil(() => !sim.isOnScreen(gui));
}

/** A dialog's button turns on after half a second, so that nobody presses it by accident. */
function choice(text: string) {
	const button = sim.findByText(text);
	sim.advance(0.6);
	return button;
}

// TestEZ gives `expect` only to the code inside this function.
export = () => {
	function runErrand({ press }: Hands) {
		press(sim.findByText("Talk to Mira"), ButtonX);
		sim.findByText("Welcome to Emberfall", { partial: true });
		sim.advance(0.6);
		sim.findByName("Next");
		press(sim.findByName("Continue"));
		sim.findByText("The lanterns", { partial: true });
		press(choice("I'll light them"));
		choice("Oh, look at them glow! Here is your pay.");
		sim.findByName("Next");
		expect(sim.serverPlayer.GetAttribute("Coins")).to.equal(2500);
		press(sim.findByName("Continue"));
		sim.findByText("+750 coins");

		const amount = sim.findByName<TextLabel>("Amount", { within: sim.findByName("Coins") });
		sim.waitUntil(() => amount.Text !== "2,500");
		expect(amount.Text).never.to.equal("3,250");
		sim.findByText("3,250");
	}

	function buySword({ press }: Hands) {
		press(sim.findByName("OpenShop"), ButtonY);
		const shop = sim.findByName("Shop");
		sim.findByText("5,000 in stock");
		sim.advance(0.6);
		press(sim.findByText("Weapons"));
		sim.findByText("2,000 in stock");
		const search = sim.findByName<TextBox>("Search");
		press(search);
		expect(search.IsFocused()).to.equal(true);
		sim.type(search, "sword FROST kings\n");
		sim.findByText("1 in stock");

		press(sim.findByName("Card"));
		sim.findByText("Buy it for 1,800 coins?");
		press(choice("Buy"));
		sim.findByText("Purchased");
		sim.findByText("Owned");
		sim.findByText("1,450");
		expect(sim.serverPlayer.GetAttribute("Coins")).to.equal(1450);
		press(sim.findByName("Close"), ButtonB);
		expect(sim.isOnScreen(shop)).to.equal(true);
		waitUntilGone(shop);
	}

	function arrangeHotbar({ inspect, carry }: Hands) {
		const [blade, bow, staff] = ["Blade", "Bow", "Staff"].map((name) => sim.findByName(name));
		const leave = inspect(blade);
		const stats = sim.findByText("Legendary Sword · 60 power");
		leave();
		waitUntilGone(stats);

		carry(blade, staff);
		sim.advance(0.5);
		const fromLeft = [blade, bow, staff].sort((a, b) => a.AbsolutePosition.X < b.AbsolutePosition.X);
		expect(fromLeft.map(({ Name }) => Name).join()).to.equal("Bow, Staff, Blade");
	}

	function playStory(hands: Hands) {
		sim.findByText("2,500");
		runErrand(hands);
		buySword(hands);
		arrangeHotbar(hands);
		// The stick moves the character again.
		expect(GuiService.SelectedObject).to.equal(undefined);
	}

	describe("earning, buying and arranging", () => {
		it("works with a mouse", () => playStory(useMouse()));
		it("works with a finger, on a phone on its side", () => playStory(useFinger(844, 390)));
		it("works with a finger, on an upright phone", () => playStory(useFinger(360, 640)));
		it("works with a gamepad", () => playStory(useGamepad()));
	});
};
