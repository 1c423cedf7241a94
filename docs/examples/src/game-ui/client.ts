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

const playerGui = Players.LocalPlayer.WaitForChild("PlayerGui");

// #region start
/** Brings a HUD from Studio to life. */
export function start(): void {
	whenChild(playerGui, HudTree, (hud) => {
		autoScale({
			reference: () => (isPortrait.get() ? TALL : WIDE),
		})(hud);

		// Upright, windows start below the counters.
		const top = isPortrait.map((tall) => (tall ? 120 : 10));
		hydrate(hud.Side.Padding, {
			PaddingTop: () => new UDim(0, top.get()),
		});

		const isInDialog = bindDialogs(hud);
		bindCounter(hud.Coins, coins);
		bindCounter(hud.Power, power);
		bindShop(hud, isInDialog);
		bindHotbar(hud, isInDialog);
		bindMerchant(hud, isInDialog);
	});
}
// #endregion start
