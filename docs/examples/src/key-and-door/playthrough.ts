import { sim } from "@rbxts/inlay-sim";

import type { Show } from "../launcher/playback";

/** Two players each touch a key, a moment apart. */
export function play(show: Show): void {
	const friend = sim.join("Friend");
	sim.advance(0.2);
	sim.touchPart(game.Workspace.WaitForChild("Gold key") as Part);
	sim.advance(0.2);
	friend.touchPart(game.Workspace.WaitForChild("Silver key") as Part);
	sim.advance(1);
	show("The gold key's dialog, while the silver key's waits");
	show("The same, on the other player's screen", friend);
	sim.advance(3);
	show("The silver key's turn");
	sim.advance(3);
	show("After both");
}
