import { scope, whenDestroyed } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";

/** A `scope` that also ends with the object. */
export function scopeOf(gui: GuiObject, setUp: () => void): Dispose {
	const stop: Dispose = scope(() => {
		setUp();
		whenDestroyed(gui, () => stop());
	});
	return stop;
}
