import { sim } from "@rbxts/inlay-sim";

import type { Show } from "../launcher/playback";

/** Picks up a gamepad, and then touches the screen. */
export function play(show: Show): void {
	show("At the keyboard");
	sim.connectGamepad().press(Enum.KeyCode.ButtonB);
	sim.advance(0.1);
	show("A tenth of a second after a gamepad press");
	sim.setDevices({ touch: true });
	sim.tap(Vector2.zero);
	sim.advance(2);
	show("Two seconds after a tap");
}
