import { state } from "@rbxts/inlay-core";
import type { Cleanup } from "@rbxts/inlay-core";

import { draggable, dragKind, dropZone, sortable } from "../src";
import type { DragKind } from "../src";

declare const button: TextButton;
declare const slot: Frame;

type Sword = { type: "sword"; damage: number };
type Item = Sword | { type: "potion" };
const Item = dragKind<Item>();

const drag = draggable(button, {
	enabled: state(true),
	bounds: () => "parent",
	payload: Item.of({ type: "potion" }),
	onDragStart: (gui) => gui.Text !== "",
	onDragEnd: (_, pointer, info) => print(pointer.add(info.velocity)),
});
drag.onDrag.Connect((gui, delta) => print(gui.Text, delta.X));
export const cleanups: Cleanup[] = [drag, dropZone(slot)];
export const behaviour: (frame: Frame) => Cleanup = draggable;

// @ts-expect-error: not a GuiObject
draggable(new Instance("ScreenGui"));
// @ts-expect-error: a misspelt option
draggable(slot, { bound: "parent" });
// @ts-expect-error: not an axis
draggable(slot, { axis: "z" });
// @ts-expect-error: the handle's state cannot be set
drag.dragging.set(true);
// @ts-expect-error: its signals cannot be fired
drag.onDragEnd.Fire();

dropZone(slot, { accepts: Item, onDrop: (item) => print(item.type) });
dropZone(slot, { accepts: Item.where((item): item is Sword => item.type === "sword"), onDrop: (s) => s.damage });

// @ts-expect-error: a payload needs a kind
draggable(slot, { payload: { type: "potion" } });
// @ts-expect-error: the value is not of the kind
Item.of({ type: "shield" });
// @ts-expect-error: the zone may be given a potion
dropZone(slot, { accepts: Item, onDrop: (sword: Sword) => sword.damage });
// @ts-expect-error: a zone without accepts may be given anything
dropZone(slot, { onDrop: (item: Item) => item.type });
// @ts-expect-error: naming the type does not replace accepts
dropZone<Item>(slot, { onDrop: (item) => item.type });
// @ts-expect-error: a wider kind could label anything
export const wider: DragKind<unknown> = Item;
// @ts-expect-error: a narrower kind could be given potions
export const narrower: DragKind<Sword> = Item;

draggable(button, { lift: true, holdDelay: state(0.3) });
draggable(button, { lift: (gui) => (gui.Text === "" ? slot : gui.Clone()) });
// @ts-expect-error: not a way to lift
draggable(slot, { lift: "copy" });
// @ts-expect-error: the function must make a ghost
draggable(slot, { lift: () => true });

const sorter = sortable(slot, {
	onReorder: (from, to, child) => print(to - from, child.LayoutOrder),
	handle: (child) => child.FindFirstChildOfClass("ImageLabel"),
	payload: () => Item.of({ type: "potion" }),
});
export const sorterCleanup: Cleanup = sorter;
// @ts-expect-error: nothing may be held
print(sorter.dragging.get().Name);
// @ts-expect-error: onReorder is needed
sortable(slot, {});
// @ts-expect-error: each child has a handle of its own
sortable(slot, { onReorder: () => {}, handle: button });
