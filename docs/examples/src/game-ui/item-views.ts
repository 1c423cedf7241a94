import { hydrate } from "@rbxts/inlay-hydrate";
import { read, type Source } from "@rbxts/inlay-reactive-state";

import type { HudGui } from "./hud-gui";
import type { Item } from "./items";

const EMPTY = Color3.fromHex("#46346a");

/** Draws an item's icon on the colour of its rarity. */
export function bindTile(tile: HudGui["Confirm"]["Tile"], item: Source<Item | undefined>): void {
	const color = (): Color3 => read(item)?.rarity.color ?? EMPTY;
	hydrate(tile, { BackgroundColor3: color });
	hydrate(tile.Stroke, { Color: color });
	hydrate(tile.Icon, { Image: () => read(item)?.icon ?? "", ImageColor3: () => read(item)?.tint ?? EMPTY });
}

/** Writes a line such as "Rare Sword · 24 power". */
export function showStats(label: TextLabel, { rarity, kind, power }: Item): void {
	hydrate(label, { Text: `${rarity.name} ${kind.name} · ${power} power`, TextColor3: rarity.color });
}

/** Fills in the tooltip that was drawn in Studio. */
export function ItemTip(tip: HudGui["Tip"], item: Item): Frame {
	hydrate(tip, { named: { Title: { Text: item.name }, Lore: { Text: item.kind.lore } } });
	showStats(tip.Stats, item);
	return tip;
}
