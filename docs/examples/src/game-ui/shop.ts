import { hydrate, twoWay } from "@rbxts/inlay-hydrate";
import { hotkey } from "@rbxts/inlay-input-layout";
import { focusScope } from "@rbxts/inlay-interaction";
import { showPresence } from "@rbxts/inlay-presence";
import { computed, debounced, type Readable } from "@rbxts/inlay-reactive-state";
import { spring } from "@rbxts/inlay-spring";
import { virtualList } from "@rbxts/inlay-virtual-list";

import type { HudGui } from "./hud-gui";
import { type Item, ITEMS, type Tab, withCommas } from "./items";
import { bindKeyCap } from "./key-cap";
import { swellOnHover } from "./motion";
import { bindCard } from "./shop-card";
import { bindTabs } from "./shop-tabs";
import { isPortrait, isShopOpen, searchText, shopTab } from "./state";

function findItems(tab: Tab, search: string): Item[] {
	const words = search.lower().split(" ");
	return ITEMS.filter(({ name, kind, rarity }) => {
		if (tab !== "All" && kind.tab !== tab) return false;
		return words.every(
			(word) => word === "" || `${rarity.name} ${name}`.lower().find(word, 1, true)[0] !== undefined,
		);
	});
}

function bindStock(shop: HudGui["Side"]["Shop"]): void {
	const search = debounced(searchText, 0.2);
	const found = computed(() => findItems(shopTab.get(), search.get()));
	const list = virtualList(shop.Grid, {
		items: found,
		keyOf: (item) => item.id,
		template: shop.Grid.Card,
		columns: () => (isPortrait.get() ? 1 : 2),
		gap: 6,
		margin: 0,
		render: (item, _, card) => bindCard(card, item.peek()),
	});
	found.subscribe(([first]) => first && list.scrollTo(first.id));

	hydrate(shop.Field.Search, { Text: twoWay(searchText) });
	hydrate(shop.Count, { Text: found.map((items) => `${withCommas(items.size())} in stock`) });
	hydrate(shop.Empty, { Visible: () => found.get().isEmpty() });
}

/** The shop slides in and out. All that it binds lasts only while it shows, so a closed shop costs nothing. */
export function bindShop({ OpenShop, Side: { Shop } }: HudGui, isInDialog: Readable<boolean>): void {
	const keys = { MouseKeyboard: Enum.KeyCode.B, Gamepad: Enum.KeyCode.ButtonY, Touch: OpenShop };
	const toggle = hotkey(keys, () => isShopOpen.toggle(), { enabled: () => !isInDialog.get() });
	bindKeyCap(OpenShop.Key, toggle);
	hydrate(OpenShop, { Visible: () => !isShopOpen.get() && !isInDialog.get() });
	hydrate(OpenShop.Zoom, { Scale: swellOnHover(OpenShop) });

	showPresence(Shop, isShopOpen, (present) => {
		const close = (): void => isShopOpen.set(false);
		const position = spring(() => UDim2.fromScale(present.get() ? 0 : 1.2, 0), { duration: 0.4, bounce: 0.2 });
		hydrate(Shop, { Position: position, named: { Close: { onClick: close } } });
		bindTabs(Shop.Tabs, () => !isInDialog.get());
		bindStock(Shop);
		focusScope(Shop, { enabled: present, onBack: close });
	});
}
