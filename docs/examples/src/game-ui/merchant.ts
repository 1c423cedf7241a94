import { hydrate } from "@rbxts/inlay-hydrate";
import { hotkey } from "@rbxts/inlay-input-layout";
import { computed, type Readable } from "@rbxts/inlay-reactive-state";
import { spring } from "@rbxts/inlay-spring";

import type { HudGui } from "./hud-gui";
import { bindKeyCap } from "./key-cap";
import { swellOnHover } from "./motion";
import { request } from "./remotes";
import { isPortrait, isShopOpen } from "./state";

/** Mira and her button stand in for a character with a ProximityPrompt, and her move for the camera's. */
export function bindMerchant({ Mira }: HudGui, isInDialog: Readable<boolean>): void {
	const isFree = computed(() => !isInDialog.get() && !isShopOpen.get());
	const keys = { MouseKeyboard: Enum.KeyCode.E, Gamepad: Enum.KeyCode.ButtonX, Touch: Mira.Talk };
	const talk = hotkey(keys, () => request("Talk"), { enabled: isFree });

	bindKeyCap(Mira.Talk.Key, talk);
	hydrate(Mira, {
		Position: spring(() => new UDim2(0.5, isFree.get() || isPortrait.get() ? 0 : -238, 0.86, 0)),
		named: { Talk: { Visible: isFree, named: { Zoom: { Scale: swellOnHover(Mira.Talk) } } } },
	});
}
