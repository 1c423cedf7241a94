import { dialogClient } from "@rbxts/inlay-dialog-remote";
import { hydrate, whenChild } from "@rbxts/inlay-hydrate";
import { inputLayout } from "@rbxts/inlay-input-layout";
import { LAYOUT_TAGS, switchTags } from "@rbxts/inlay-tag-visibility";
import { Players } from "@rbxts/services";

import { Panel } from "../look/parts";
import { HealButton, Hints } from "./controls";
import { HealthBar } from "./health-bar";
import { Hotbar } from "./hotbar";
import { Quest } from "./quest";

/** Fills each copy of the HUD's ScreenGui, which a respawn replaces. */
export function start(): void {
	dialogClient();
	switchTags(inputLayout, LAYOUT_TAGS);

	whenChild(Players.LocalPlayer.WaitForChild("PlayerGui"), "Hud", (screen: ScreenGui) => {
		const dock = Panel({
			Name: "Dock",
			AnchorPoint: new Vector2(0.5, 1),
			Position: new UDim2(0.5, 0, 1, -14),
			Size: UDim2.fromOffset(328, 164),
			children: [HealthBar(), Hints(), HealButton(), Hotbar()],
		});
		hydrate(screen, { children: [dock, Quest()] });
	});
}
