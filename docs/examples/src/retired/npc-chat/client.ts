import { bannerView, dialogClient } from "@rbxts/inlay-dialog-remote";
import { create, stageGui } from "@rbxts/inlay-hydrate";
import { focusScope } from "@rbxts/inlay-interaction";
import { fromAttribute } from "@rbxts/inlay-reactive-state";
import { Players, ReplicatedStorage } from "@rbxts/services";

import { Button, Label } from "../../look/parts";

// A placeholder that the docs site draws. A real game puts the id of its own uploaded image here.
const thumbnails = { Potion: "rbxasset://inlay/potion.png" };

/** The banner types the pages and turns them. The rest is a button that starts the talk. */
export function start(): void {
	dialogClient({ view: bannerView({ thumbnails, size: new UDim2(0.9, 0, 0, 110) }) });

	const potions = fromAttribute(Players.LocalPlayer, "Potions", 0);
	const isTalking = fromAttribute(Players.LocalPlayer, "IsTalking", false);

	create("ScreenGui", {
		Name: "Village",
		use: [stageGui, (screen) => focusScope(screen)],
		children: [
			Button({
				Text: "Talk to Mira",
				Visible: () => !isTalking.get(),
				Position: new UDim2(0, 16, 1, -60),
				onClick: () => (ReplicatedStorage.WaitForChild("Talk") as RemoteEvent).FireServer(),
			}),
			Label({
				Name: "Potions",
				Text: () => `Potions: ${potions.get()}`,
				Position: new UDim2(1, -136, 1, -60),
				Size: UDim2.fromOffset(120, 44),
			}),
		],
	});
}
