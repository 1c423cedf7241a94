import { dialogClient } from "@rbxts/inlay-dialog-remote";
import { hydrate, whenChild } from "@rbxts/inlay-hydrate";
import { inputLayout } from "@rbxts/inlay-input-layout";
import { LAYOUT_TAGS, switchTags } from "@rbxts/inlay-tag-visibility";
import { Players } from "@rbxts/services";

import { HealButton, Hints } from "./controls";
import { HealthBar } from "./health-bar";
import { Hotbar } from "./hotbar";
import { Quest } from "./quest";

/** Fills each copy of the HUD's ScreenGui, which a respawn replaces. */
export function start(): void {
	dialogClient();
	switchTags(inputLayout, LAYOUT_TAGS);

	whenChild(Players.LocalPlayer.WaitForChild("PlayerGui"), "Hud", (screen: ScreenGui & { Dock: Frame }) => {
		hydrate(screen, {
			named: { Dock: { children: [HealthBar(), Hints(), HealButton(), Hotbar()] } },
			children: Quest(),
		});
	});
}
