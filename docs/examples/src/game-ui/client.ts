import { hydrate, whenChild } from "@rbxts/inlay-hydrate";
import { autoScale } from "@rbxts/inlay-screen";
import { Players } from "@rbxts/services";

import { bindCounter } from "./counter";
import { bindDialogs } from "./dialogs";
import { bindHotbar } from "./hotbar";
import { HudTree } from "./hud-gui";
import { bindMerchant } from "./merchant";
import { bindShop } from "./shop";
import { coins, isPortrait, power } from "./state";

const WIDE = new Vector2(720, 450);
const TALL = new Vector2(380, 620);

/** Brings the HUD that was drawn in Studio to life. */
export function start(): void {
	const playerGui = Players.LocalPlayer.WaitForChild("PlayerGui");
	const reference = isPortrait.map((tall) => (tall ? TALL : WIDE));

	whenChild(playerGui, HudTree, (hud) => {
		autoScale({ reference })(hud);
		// On an upright phone, windows start below the counters.
		hydrate(hud.Side.Padding, {
			PaddingTop: () => new UDim(0, isPortrait.get() ? 120 : 10),
		});

		const isInDialog = bindDialogs(hud);
		bindCounter(hud.Coins, coins);
		bindCounter(hud.Power, power);
		bindShop(hud, isInDialog);
		bindHotbar(hud, isInDialog);
		bindMerchant(hud, isInDialog);
	});
}
