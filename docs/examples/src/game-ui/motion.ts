import { interaction } from "@rbxts/inlay-interaction";
import type { Readable } from "@rbxts/inlay-reactive-state";
import { presets, spring } from "@rbxts/inlay-spring";

/** A scale that swells while a pointer or the gamepad is on a button, and sinks under a press. */
export function swellOnHover(button: GuiObject): Readable<number> {
	const { hovered, pressed, selected } = interaction(button);
	return spring(() => (pressed.get() ? 0.92 : hovered.get() || selected.get() ? 1.08 : 1), presets.snappy);
}

/** A scale that jumps and settles whenever a value changes. */
export function popOnChange(value: Readable<unknown>): Readable<number> {
	const scale = spring(1, { speed: 16, damping: 0.4 });
	value.subscribe(() => scale.setVelocity(9));
	return scale;
}
