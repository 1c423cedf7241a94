import { hydrate } from "@rbxts/inlay-hydrate";
import { hotkey } from "@rbxts/inlay-input-layout";
import type { Source } from "@rbxts/inlay-reactive-state";
import { presets, spring } from "@rbxts/inlay-spring";

import type { HudGui } from "./hud-gui";
import { TABS } from "./items";
import { bindKeyCap } from "./key-cap";
import { shopTab } from "./state";

const CHOSEN = Color3.fromHex("#170f26");
const OTHER = Color3.fromHex("#c3b3dc");

/** A marker slides to the chosen tab. A gamepad's bumpers step through them. */
export function bindTabs(tabs: HudGui["Side"]["Shop"]["Tabs"], enabled: Source<boolean>): void {
	const index = shopTab.map((tab) => TABS.indexOf(tab));
	const step = (by: number): void => shopTab.set(TABS[(index.get() + by) % TABS.size()]);
	const left = hotkey({ Gamepad: Enum.KeyCode.ButtonL1 }, () => step(-1), { enabled });
	const right = hotkey({ Gamepad: Enum.KeyCode.ButtonR1 }, () => step(1), { enabled });
	bindKeyCap(tabs.LeftBumper, left);
	bindKeyCap(tabs.RightBumper, right);

	hydrate(tabs.Marker, { Position: spring(() => UDim2.fromScale(index.get() / TABS.size(), 0), presets.snappy) });
	for (const tab of TABS) {
		hydrate(tabs[tab], {
			TextColor3: spring(() => (shopTab.get() === tab ? CHOSEN : OTHER), presets.snappy),
			onClick: () => shopTab.set(tab),
		});
	}
}
