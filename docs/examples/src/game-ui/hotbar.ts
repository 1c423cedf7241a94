import { sortable } from "@rbxts/inlay-draggable";
import { hydrate } from "@rbxts/inlay-hydrate";
import { byLayout, hotkey } from "@rbxts/inlay-input-layout";
import { focusScope, tooltip } from "@rbxts/inlay-interaction";
import { computed, type Readable, state } from "@rbxts/inlay-reactive-state";
import { presets, spring } from "@rbxts/inlay-spring";

import type { HudGui } from "./hud-gui";
import { bindTile, ItemTip } from "./item-views";
import { type Slot, SLOTS } from "./items";
import { bindKeyCap } from "./key-cap";
import { popOnChange, swellOnHover } from "./motion";
import { gearIn, isShopOpen, slotInHand, slotOrder } from "./state";

const NUMBER_KEYS = (["One", "Two", "Three", "Four", "Five", "Six"] as const).map((name) => Enum.KeyCode[name]);

function bindSlot(hud: HudGui, slot: Slot, dragged: Readable<GuiObject | undefined>): void {
	const button = hud.Hotbar[slot];
	const item = computed(() => gearIn(slot));
	const place = slotOrder.map((order) => order.indexOf(slot));
	const [swell, pop] = [swellOnHover(button), popOnChange(item)];
	const lift = spring(() => new UDim2(0.5, 0, 0.5, dragged.get() === button ? -12 : 0), presets.bouncy);
	const takeInHand = (): void => slotInHand.set(slot);

	bindTile(button.Tile, item);
	hotkey({ MouseKeyboard: () => NUMBER_KEYS[place.get()] }, takeInHand);
	tooltip(button, () => ItemTip(hud.Tip, item.peek()!), { enabled: () => item.get() !== undefined, gap: 16 });
	hydrate(button, {
		LayoutOrder: place,
		onClick: takeInHand,
		named: {
			Number: { Text: () => `${place.get() + 1}`, Visible: byLayout({ MouseKeyboard: true, default: false }) },
			Tile: {
				Position: lift,
				named: {
					Zoom: { Scale: () => swell.get() * pop.get() },
					Stroke: {
						Thickness: spring((): number => (slotInHand.get() === slot ? 3.5 : 1.5), presets.snappy),
					},
				},
			},
		},
	});
}

/** A gamepad's selection stops the character, so it comes to the hotbar only when it is asked to. */
function bindGamepad({ Hotbar, Arrange }: HudGui, isInDialog: Readable<boolean>): void {
	const isArranging = state(false);
	const enabled = computed(() => !isArranging.get() && !isShopOpen.get() && !isInDialog.get());
	const step = (by: number): void =>
		slotInHand.update((slot) => slotOrder.get()[(slotOrder.get().indexOf(slot) + by) % SLOTS.size()]);
	hotkey({ Gamepad: Enum.KeyCode.ButtonL1 }, () => step(-1), { enabled });
	hotkey({ Gamepad: Enum.KeyCode.ButtonR1 }, () => step(1), { enabled });

	const arrange = hotkey({ Gamepad: Enum.KeyCode.DPadDown }, () => isArranging.set(true), { enabled });
	bindKeyCap(Arrange.Key, arrange);
	hydrate(Arrange, { Visible: byLayout({ Gamepad: enabled, default: false }) });
	focusScope(Hotbar, { enabled: isArranging, onBack: () => isArranging.set(false) });
}

/** Six slots, which any input can put in another order. */
export function bindHotbar(hud: HudGui, isInDialog: Readable<boolean>): void {
	const { dragging } = sortable(hud.Hotbar, {
		onReorder: (from, to) => {
			const order = [...slotOrder.get()];
			order.insert(to, order.remove(from)!);
			slotOrder.set(order);
		},
	});
	for (const slot of SLOTS) bindSlot(hud, slot, dragging);
	bindGamepad(hud, isInDialog);
}
