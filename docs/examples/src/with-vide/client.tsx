/** @jsx Vide.jsx */
import { onCleanup } from "@rbxts/inlay-reactive-state";
import { Players } from "@rbxts/services";
import Vide, { cleanup, mount } from "@rbxts/vide";

import { styles } from "../training/styles";
import { Card } from "./card";

function App(): Vide.Node {
	return (
		<screengui Name="Training" {...styles.screen} action={cleanup}>
			<Card />
		</screengui>
	);
}

/** Mounts the Vide app. */
export function start(): void {
	onCleanup(mount(App, Players.LocalPlayer.WaitForChild("PlayerGui")));
}
