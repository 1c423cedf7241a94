import { Children, cleanup, New } from "@rbxts/fusion";
import { dialogClient } from "@rbxts/inlay-dialog-remote";
import { onCleanup } from "@rbxts/inlay-reactive-state";
import { Players } from "@rbxts/services";

import { styles } from "../training/styles";
import { Card } from "./card";
import { dialogView } from "./dialog-view";

/** Mounts the Fusion app. */
export function start(): void {
	const screen = New("ScreenGui")({
		Name: "Training",
		...styles.screen,
		Parent: Players.LocalPlayer.WaitForChild("PlayerGui"),
		[Children]: Card(),
	});
	// Fusion 0.2 unparents the children of a destroyed Instance, so each is destroyed here.
	onCleanup(() => cleanup([screen, ...screen.GetDescendants()]));
	dialogClient({ view: dialogView(screen) });
}
