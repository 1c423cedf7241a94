/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch } from "../../launcher/playback";

const onScreen = (name: string) => sim.playerGui.FindFirstChild(name, true) as TextLabel;

export = () => {
	for (const device of ["click", "tap", "gamepad"] as const) {
		it(`gives the potion only once the reply has been read, by ${device}`, () => {
			sim.setDevices({ touch: true });
			const pad = device === "gamepad" ? sim.connectGamepad() : undefined;
			pad?.press(Enum.KeyCode.ButtonX);
			launch("retired/npc-chat");
			sim.step(3);
			const press = (name: string) => {
				if (device === "gamepad") pad!.press(Enum.KeyCode.ButtonA);
				else sim[device](onScreen(name));
				sim.step(25, 0.1);
			};
			for (const name of ["Talk to Mira", "Banner", "Banner", "I will", "Banner"]) press(name);
			expectEqual(
				[onScreen("Text").Text, onScreen("Potions").Text],
				["Take a potion for the road.", "Potions: 0"],
			);
			press("Banner");
			expectEqual(onScreen("Potions").Text, "Potions: 1");
			press("Talk to Mira");
			expectEqual(onScreen("Title").Text, "Mira the alchemist");
		});
	}

	it("lets the player walk away", () => {
		launch("retired/npc-chat");
		for (const name of ["Talk to Mira", "Close"]) {
			sim.click(onScreen(name));
			sim.advance(1);
		}
		expectEqual([onScreen("Banner") === undefined, onScreen("Talk to Mira").Visible], [true, true]);
	});
};
