/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch, runAction } from "../launcher/playback";

const onScreen = (name: string) => sim.playerGui.FindFirstChild(name, true) as TextButton;

function answerOffer(choice: string) {
	runAction("Ask the first player");
	sim.advance(1);
	sim.click(onScreen(choice));
	sim.advance(1);
	const reply = sim.describeScreen().isEmpty() ? "nothing" : onScreen("Text").Text;
	sim.advance(3);
	return reply;
}

export = () => {
	it("charges for each Buy that the player can afford", () => {
		launch("confirm-purchase");
		expectEqual(["Buy", "No thanks", "Buy", "Buy"].map(answerOffer), [
			"Bought! 70 coins left",
			"nothing",
			"Bought! 20 coins left",
			"You have only 20 coins",
		]);
		expectEqual(sim.serverPlayer.GetAttribute("Coins"), 20);
	});

	it("withdraws an offer that is not answered in time", () => {
		launch("confirm-purchase");
		runAction("Ask everyone");
		sim.advance(9);
		expectEqual(onScreen("Text").Text, "The offer has expired");
		expectEqual(sim.serverPlayer.GetAttribute("Coins"), undefined);
	});
};
