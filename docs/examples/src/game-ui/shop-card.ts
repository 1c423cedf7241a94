import { hydrate } from "@rbxts/inlay-hydrate";

import type { HudGui } from "./hud-gui";
import { bindTile } from "./item-views";
import { type Item, withCommas } from "./items";
import { swellOnHover } from "./motion";
import { request } from "./remotes";
import { coins, gearIn } from "./state";

const AFFORDABLE = Color3.fromHex("#ffc857");
const TOO_DEAR = Color3.fromHex("#ff8093");

/** Fills in a copy of the card. A click only asks: the server decides. */
export function bindCard(card: HudGui["Side"]["Shop"]["Grid"]["Card"], item: Item): void {
	const isOwned = (): boolean => gearIn(item.kind.slot) === item;
	bindTile(card.Tile, item);
	hydrate(card, {
		onClick: () => request("Buy", item.id),
		named: {
			Tile: { named: { Zoom: { Scale: swellOnHover(card) } } },
			Title: { Text: item.name },
			Rarity: { Text: item.rarity.name, TextColor3: item.rarity.color },
			Price: {
				Text: () => (isOwned() ? "Owned" : withCommas(item.price)),
				TextColor3: () => (isOwned() || coins.get() >= item.price ? AFFORDABLE : TOO_DEAR),
			},
		},
	});
}
