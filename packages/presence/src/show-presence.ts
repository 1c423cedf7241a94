import { checkType, describeValue, fail, observe, onCleanup, openScope, saveProperty } from "@rbxts/inlay-core";
import type { Dispose, Source } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";
import { followChild } from "./presence";
import type { PresenceOptions, Present } from "./types";

/**
 * `presence` for a window that exists already, as one made in Studio does. It is shown while `when` is true, and hidden
 * after its exit. `setUp` runs for each showing, in a scope that ends when the window is hidden.
 *
 * @example
 * showPresence(shop, isOpen, (present) => hydrate(shop, { GroupTransparency: spring(() => (present.get() ? 0 : 1)) }));
 */
export function showPresence(
	window: GuiObject | LayerCollector,
	when: Source<boolean | undefined>,
	setUp: (present: Present) => void,
	options?: PresenceOptions,
): Dispose {
	if (!typeIs(window, "Instance") || !(window.IsA("GuiObject") || window.IsA("LayerCollector"))) {
		fail(PACKAGE, `showPresence: cannot show or hide ${describeValue(window)}. Pass a GuiObject or a ScreenGui.`);
	}
	checkType(PACKAGE, "showPresence, setUp", setUp, "function");
	const property = window.IsA("GuiObject") ? "Visible" : "Enabled";
	const switchable = window as Instance as Instance & Record<typeof property, boolean>;
	const render = (present: Present): Instance => {
		setUp(present);
		return window;
	};
	return openScope(() => {
		onCleanup(saveProperty(switchable, property));
		observe(followChild("showPresence", when, render, options), (shown) => {
			switchable[property] = shown !== undefined;
		});
	}, window);
}
