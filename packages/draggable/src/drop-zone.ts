import { computed, effect, onCleanup, openScope, state } from "@rbxts/inlay-core";

import { checkArguments, readOption } from "./options";
import type { DragFilter, Filter } from "./payload";
import type { DropZone, DropZoneOptions } from "./types";
import { zonesOf } from "./zones";
import type { Zone } from "./zones";

function register(zone: Zone): void {
	const { gui } = zone;
	zonesOf.set(gui, [...(zonesOf.get(gui) ?? []), zone]);
	onCleanup(() => {
		const others = zonesOf.get(gui)!.filter((other) => other !== zone);
		if (others.isEmpty()) zonesOf.delete(gui);
		else zonesOf.set(gui, others);
		for (const tracker of [...zone.hoveredBy]) tracker.hover(undefined);
	});
}

/**
 * Makes a GuiObject take the drags that carry what it `accepts`, or without that option, every drag. It ends with
 * `destroy()`, with the current owner or with the object. The dragged object and its descendants are never its zones.
 *
 * A zone takes no drop where it is hidden, clipped or covered. These never cover it:
 * - Its own descendants, and draggables with a payload.
 * - Roblox's touch controls, and anything with `Interactable` off.
 * - An image that fills the screen, which is taken for a vignette.
 * - An icon or a border in its ScreenGui: an image of about its size, a smaller one in a part that has no buttons, or an
 *   empty one over the whole of a frame around it.
 */
export function dropZone<T>(
	gui: GuiObject,
	options: DropZoneOptions<NoInfer<T>> & { readonly accepts: DragFilter<T> },
): DropZone;
export function dropZone(gui: GuiObject, options?: DropZoneOptions<unknown> & { readonly accepts?: never }): DropZone;
export function dropZone(gui: GuiObject, options: DropZoneOptions<unknown> & { accepts?: unknown } = {}): DropZone {
	checkArguments("dropZone", gui, options);
	const { accepts, onDrop } = options;
	const hovered = state(false);
	const zone: Zone = { gui, accepts: accepts as Filter | undefined, onDrop, hoveredBy: new Set(), hovered };

	const stop = openScope(() => {
		const enabled = computed(() => readOption(gui, options, "enabled") !== false);
		effect(() => {
			if (enabled.get()) register(zone);
		});
	}, gui);
	return {
		hovered,
		destroy(): void {
			stop();
		},
		Destroy(): void {
			stop();
		},
	};
}
