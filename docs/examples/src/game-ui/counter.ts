import { hydrate } from "@rbxts/inlay-hydrate";
import type { Readable } from "@rbxts/inlay-reactive-state";
import { tween } from "@rbxts/inlay-tween";

import type { HudGui } from "./hud-gui";
import { withCommas } from "./items";
import { popOnChange } from "./motion";

/** Counts to each new amount. */
export function bindCounter(counter: HudGui["Coins"], amount: Readable<number>): void {
	const counted = tween(amount, { duration: 0.9 });
	hydrate(counter.Amount, { Text: () => withCommas(math.round(counted.get())) });
	hydrate(counter.Icon.Zoom, { Scale: popOnChange(amount) });
}
