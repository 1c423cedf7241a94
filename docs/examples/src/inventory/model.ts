import type { State } from "@rbxts/inlay-reactive-state";

/** A place for one item. */
export interface Slot {
	readonly name: string;
	readonly position: UDim2;
	/** The only category that it holds. Without one it holds anything. */
	readonly holds?: Item["category"];
}

/** Something that the player owns. */
export interface Item {
	readonly name: string;
	readonly category: "Weapon" | "Armor" | "Loot";
	readonly slot: State<Slot>;
}

function fits(item: Item, slot: Slot): boolean {
	return slot.holds === undefined || slot.holds === item.category;
}

function occupantOf(items: Item[], slot: Slot): Item | undefined {
	return items.find((item) => item.slot.get() === slot);
}

/** Whether the item fits the slot, and whatever is there fits the slot that the item leaves. */
export function canMove(items: Item[], item: Item, slot: Slot): boolean {
	const occupant = occupantOf(items, slot);
	return fits(item, slot) && (!occupant || fits(occupant, item.slot.get()));
}

/** Puts the item in the slot, swapping it with whatever is there. */
export function move(items: Item[], item: Item, slot: Slot): void {
	occupantOf(items, slot)?.slot.set(item.slot.get());
	item.slot.set(slot);
}
