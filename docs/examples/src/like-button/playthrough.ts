import { sim } from "@rbxts/inlay-sim";

import type { Show } from "../launcher/playback";

/** Hovers, likes, leaves and takes the like back. */
export function play(show: Show): void {
	const button = sim.playerGui.WaitForChild("Likes").WaitForChild("LikeButton") as TextButton;
	show("At the start");
	sim.hover(button);
	show("The mouse is over the button");
	sim.click(button);
	show("After a click");
	sim.hover(Vector2.zero);
	show("The mouse has left");
	sim.click(button);
	show("After another click");
}
