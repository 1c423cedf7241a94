import { computed, fromAttribute, state } from "@rbxts/inlay-reactive-state";
import { orientation } from "@rbxts/inlay-screen";
import { Players } from "@rbxts/services";

import { type Item, ITEMS, type Slot, SLOTS, type Tab } from "./items";

// What the server owns.

export const coins = fromAttribute(Players.LocalPlayer, "Coins", 0);

const gearIds = new Map(SLOTS.map((slot) => [slot, fromAttribute(Players.LocalPlayer, slot, -1)]));

/** The item in one of the player's slots. Tracked. */
export function gearIn(slot: Slot): Item | undefined {
	return ITEMS[gearIds.get(slot)!.get()];
}

export const power = computed(() => SLOTS.reduce((sum, slot) => sum + (gearIn(slot)?.power ?? 0), 0));

// What the player chooses. It is made here, so it outlasts the copy of the HUD that a respawn replaces.

export const isShopOpen = state(false);
export const shopTab = state<Tab>("All");
export const searchText = state("");
export const slotOrder = state<ReadonlyArray<Slot>>(SLOTS);
export const slotInHand = state<Slot>("Blade");

export const isPortrait = orientation.map((current) => current === "Portrait");
