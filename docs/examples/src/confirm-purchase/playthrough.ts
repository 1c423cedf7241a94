import { sim } from "@rbxts/inlay-sim";

import { runAction, type Show } from "../launcher/playback";

/** One player buys, and the other lets the offer run out. */
export function play(show: Show): void {
	const friend = sim.join("Friend");
	runAction("Ask everyone");
	sim.advance(1);
	show("The offer");
	sim.click(sim.playerGui.FindFirstChild("Buy", true) as TextButton);
	sim.advance(1.5);
	show("After clicking Buy");
	sim.advance(7);
	show("The other player, who never answered", friend);
}
