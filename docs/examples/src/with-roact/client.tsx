/** @jsx Roact.jsx */
import { dialogClient } from "@rbxts/inlay-dialog-remote";
import { onCleanup } from "@rbxts/inlay-reactive-state";
import Roact from "@rbxts/roact";
import { Players } from "@rbxts/services";

import { styles } from "../training/styles";
import { Card } from "./card";
import { DialogBox } from "./dialog-box";

/** Mounts the Roact app. */
export function start(): void {
	const app = (
		<screengui {...styles.screen}>
			<Card Key="Card" />
			<DialogBox Key="Dialog" dialogs={dialogClient({ view: false })} />
		</screengui>
	);
	const tree = Roact.mount(app, Players.LocalPlayer.WaitForChild("PlayerGui"), "Training");
	onCleanup(() => Roact.unmount(tree));
}
