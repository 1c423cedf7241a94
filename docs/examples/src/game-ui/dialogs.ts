import { dialogClient, frameView, toastView } from "@rbxts/inlay-dialog-remote";
import { hydrate } from "@rbxts/inlay-hydrate";
import { showPresence } from "@rbxts/inlay-presence";
import type { Readable } from "@rbxts/inlay-reactive-state";
import { presets, spring } from "@rbxts/inlay-spring";

import type { HudGui } from "./hud-gui";
import { bindTile, showStats } from "./item-views";
import { ITEMS } from "./items";
import { BROWSE } from "./remotes";
import { isPortrait, isShopOpen } from "./state";

const TOAST_THEME = { background: Color3.fromHex("#170f26"), text: Color3.fromHex("#fff4e0"), transparency: 0 };

/** Draws the server's conversations, offers and toasts. Returns whether the player is being asked something. */
export function bindDialogs(hud: HudGui): Readable<boolean> {
	const toasts = toastView({ parent: hud.Toasts, corner: "BottomLeft", theme: TOAST_THEME });
	dialogClient({ channel: "toasts", visible: 3, view: toasts });

	const speech = frameView(hud.Side.Speech, { position: () => UDim2.fromOffset(0, isPortrait.get() ? 0 : 140) });
	const confirm = frameView(hud.Confirm);
	// An offer carries the id of its item.
	const { current, closed } = dialogClient<number>({
		view: (dialog) => {
			const { data: id } = dialog.peek();
			if (id === undefined) return speech(dialog);
			bindTile(hud.Confirm.Tile, ITEMS[id]);
			showStats(hud.Confirm.Stats, ITEMS[id]);
			return confirm(dialog);
		},
	});
	closed.Connect((_, { choice }) => {
		if (choice === BROWSE) isShopOpen.set(true);
	});

	const isConfirming = current.map((dialog) => dialog?.data !== undefined);
	showPresence(hud.Shade, isConfirming, (present) => {
		hydrate(hud.Shade, { BackgroundTransparency: spring(() => (present.get() ? 0.35 : 1), presets.snappy) });
	});

	return current.map((dialog) => dialog !== undefined);
}
