import { sim } from "@rbxts/inlay-sim";

import type { Show } from "../launcher/playback";
import type { Window } from "./window";

/** Holds the title bar, and throws the window at the right edge. */
export function play(show: Show): void {
	const window = sim.playerGui.WaitForChild("Desktop").WaitForChild("Window") as Window;
	show("At the start");
	sim.mouseDown(window.TitleBar);
	sim.moveMouseBy(new Vector2(-200, -100));
	sim.advance(0.5);
	show("Held by the title bar");
	for (const _ of $range(1, 8)) {
		sim.moveMouseBy(new Vector2(40, 0));
		sim.step();
	}
	sim.mouseUp();
	show("Let go while moving");
	sim.advance(2);
	show("At rest against the edge of the screen");
}
