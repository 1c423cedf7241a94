import { hydrate } from "@rbxts/inlay-hydrate";
import { byLayout, type Hotkey } from "@rbxts/inlay-input-layout";

import type { HudGui } from "./hud-gui";

/** Shows a hotkey as a key or as a gamepad's button, and nothing for touch or where it is not bound. */
export function bindKeyCap(cap: HudGui["OpenShop"]["Key"], { hint }: Hotkey): void {
	hydrate(cap, {
		Visible: byLayout({ Touch: false, default: () => hint.get().text !== "" }),
		Text: () => (hint.get().glyph === "" ? hint.get().text : ""),
		BackgroundTransparency: byLayout({ Gamepad: 1, default: 0 }),
		named: {
			Glyph: { Image: () => hint.get().glyph },
			Stroke: { Enabled: byLayout({ Gamepad: false, default: true }) },
		},
	});
}
