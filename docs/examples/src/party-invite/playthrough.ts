import { sim } from "@rbxts/inlay-sim";

import { runAction, type Show } from "../launcher/playback";

/** Gets an invite at the keyboard, and accepts it with a gamepad. */
export function play(show: Show): void {
	runAction("Send an invite");
	sim.advance(0.5);
	show("An invite arrives");
	const pad = sim.connectGamepad("PlayStation");
	pad.press(Enum.KeyCode.ButtonB);
	show("The player picks up a gamepad");
	pad.press(Enum.KeyCode.ButtonX);
	sim.advance(0.5);
	show("After pressing Square");
}
