import { onCleanup } from "@rbxts/inlay-reactive-state";
import React, { StrictMode } from "@rbxts/react";
import { createPortal, createRoot } from "@rbxts/react-roblox";
import { Players } from "@rbxts/services";

import { styles } from "../training/styles";
import { Card } from "./card";

/** Mounts the React app. */
export function start(): void {
	const app = (
		<screengui key="Training" {...styles.screen}>
			<Card key="Card" />
		</screengui>
	);
	const root = createRoot(new Instance("Folder"));
	root.render(<StrictMode>{createPortal(app, Players.LocalPlayer.WaitForChild("PlayerGui"))}</StrictMode>);
	onCleanup(() => root.unmount());
}
