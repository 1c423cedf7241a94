import { sim } from "@rbxts/inlay-sim";

import type { Show } from "../launcher/playback";

/** Moves the mouse, and watches the square overshoot it and come back. */
export function play(show: Show): void {
	sim.hover(new Vector2(200, 200));
	sim.advance(4);
	show("Centred on the mouse at 200,200");
	sim.hover(new Vector2(800, 400));
	sim.advance(0.25);
	show("A quarter of a second after the mouse jumped to 800,400");
	sim.advance(0.5);
	show("Half a second later it has overshot");
	sim.advance(4);
	show("At rest on the mouse");
}
