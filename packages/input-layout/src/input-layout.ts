import { Cell, computed, type Readable, type Writable } from "@rbxts/inlay-core";
import { detectedLayout } from "./detection";
import { checkLayout, type Layout } from "./layout";

class LayoutOverride extends Cell<Layout | undefined> {
	set(layout: Layout | undefined): void {
		if (layout !== undefined) checkLayout("layoutOverride.set", layout);
		this.publish(layout);
	}
}

/** The layout that the player has chosen, which `inputLayout` reports whatever they use. `undefined` is automatic. */
export const layoutOverride: Writable<Layout | undefined> = new LayoutOverride(undefined);

/**
 * The input that the player is using. It follows deliberate input for as long as anything observes it, and otherwise
 * asks the engine on each read: `"Touch"` if the latest input was a touch, or else `PreferredInput`. What the last
 * observer knew is kept until the engine's answer changes or a pad is held. Reading it on a server is an error.
 *
 * @example
 * effect(() => {
 * 	jumpButton.Visible = inputLayout.get() === "Touch";
 * });
 */
export const inputLayout: Readable<Layout> = computed(() => {
	// Read under an override too, so that input is still followed and clearing it gives the right layout.
	const detected = detectedLayout.get();
	return layoutOverride.get() ?? detected;
});
