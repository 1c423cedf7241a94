import { sim } from "@rbxts/inlay-sim";

import type { Show } from "../launcher/playback";
import type { ControlsGui } from "./controls-gui";

/** Plays on a touchscreen laptop with a gamepad plugged in, using each in turn. */
export function play(show: Show): void {
	const hud = sim.playerGui.WaitForChild("Controls") as ControlsGui;
	sim.setDevices({ touch: true });
	const pad = sim.connectGamepad("PlayStation");
	pad.moveStick(0.1, 0.05);
	show("At the keyboard, beside a gamepad that drifts");
	pad.press(Enum.KeyCode.ButtonX);
	sim.advance(1);
	show("After opening the chest with the gamepad");
	sim.tap(hud.Chest);
	sim.advance(1);
	show("After tapping it shut");
}
