/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch } from "../launcher/playback";
import { findPanel, PANELS } from "./playthrough";

function expectAfterClick(name: string, text: string) {
	sim.click(findPanel(name).Button);
	expectEqual(
		PANELS.map((panel) => findPanel(panel).Coins.Text),
		[text, text, text],
	);
}

export = () => {
	it("shows a change from any panel in all three, also after a respawn", () => {
		launch("mixed");
		expectAfterClick("Roact", "110 coins");
		expectAfterClick("Fusion", "85 coins");
		sim.respawn();
		expectAfterClick("Fusion", "60 coins");
		expectAfterClick("Studio", "100 coins");
	});

	it("spends no more than there is", () => {
		launch("mixed");
		for (const left of [75, 50, 25, 0, 0]) expectAfterClick("Fusion", `${left} coins`);
	});
};
