import { hydrate, whenChild } from "@rbxts/inlay-hydrate";
import { onCleanup, state } from "@rbxts/inlay-reactive-state";
import Roact from "@rbxts/roact";
import { Players } from "@rbxts/services";

import { FusionPanel } from "./fusion-panel";
import { RoactPanel } from "./roact-panel";

/** The parts of a panel that code reaches, whoever drew it. */
export type PanelGui = ScreenGui & { Panel: Frame & { Coins: TextLabel; Button: TextButton } };

/** Shares one coin count between a Roact panel, a Fusion panel and one from StarterGui. */
export function start(): void {
	const playerGui = Players.LocalPlayer.WaitForChild("PlayerGui");
	const coins = state(100);

	const tree = Roact.mount(Roact.createElement(RoactPanel, { coins }), playerGui, "Roact");
	onCleanup(() => Roact.unmount(tree));

	onCleanup(FusionPanel({ coins, parent: playerGui }));

	whenChild(playerGui, "Studio", ({ Panel }: PanelGui) => {
		hydrate(Panel.Coins, { Text: () => `${coins.get()} coins` });
		hydrate(Panel.Button, { onClick: () => coins.set(100) });
	});
}
