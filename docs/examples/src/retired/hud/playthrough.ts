import { sim } from "@rbxts/inlay-sim";

import { runAction, type Show } from "../../launcher/playback";

/** A part of the HUD or of a dialog, by its name or its text. */
export function findPart(name: string): TextButton | undefined {
	const parts = sim.playerGui.GetDescendants();
	return parts.find((part) => part.Name === name || (part.IsA("TextButton") && part.Text === name)) as TextButton;
}

/** Gets hurt, eats, and buys a potion with a gamepad. */
export function play(show: Show): void {
	runAction("Take a hit");
	sim.advance(2);
	show("After a hit");

	sim.mouseDown(findPart("Potion"));
	sim.hover(findPart("Health")!);
	sim.step();
	sim.mouseUp();
	sim.advance(2);
	show("After dropping the potion on the health bar");

	const pad = sim.connectGamepad();
	pad.press(Enum.KeyCode.ButtonX);
	runAction("Meet a merchant");
	sim.advance(2);
	show("After healing with a gamepad, a merchant asks");

	pad.press(Enum.KeyCode.ButtonA);
	sim.advance(2);
	show("After buying");
}
