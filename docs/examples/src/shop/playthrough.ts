import { sim } from "@rbxts/inlay-sim";

import type { Show } from "../launcher/playback";
import type { ShopGui } from "./shop-gui";

function currentShop(): ShopGui {
	return sim.playerGui.WaitForChild("Shop") as ShopGui;
}

/** Names the shop, spends every coin that can be spent across a respawn, and closes the window. */
export function play(show: Show): void {
	show("At the start");
	sim.type(currentShop().Window.OwnerName, "Ada\n");
	sim.click(currentShop().Window.Buy);
	show("After typing a name and buying once");
	sim.respawn();
	for (const _ of $range(1, 3)) sim.click(currentShop().Window.Buy);
	show("After a respawn and three more clicks, the last of them unaffordable");
	sim.click(currentShop().Window.Close);
	show("After closing the window");
}
