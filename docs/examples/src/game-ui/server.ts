import { dialogServer } from "@rbxts/inlay-dialog-remote";
import { hydrate } from "@rbxts/inlay-hydrate";
import { Players } from "@rbxts/services";

import { artOf, type Item, ITEMS, withCommas } from "./items";
import { BROWSE, onRequest } from "./remotes";

const STARTING_COINS = 2500;
const STARTING_GEAR = [30, 34, 48, 2, 16];
const WAGE = 750;

const coinsOf = (player: Player): number => player.GetAttribute("Coins") as number;

function equipNewcomer(player: Player): void {
	player.SetAttribute("Coins", STARTING_COINS);
	for (const id of STARTING_GEAR) player.SetAttribute(ITEMS[id].kind.slot, id);
}

/** Owns each player's coins and gear, as attributes that only it can change. */
export function start(): void {
	const dialogs = dialogServer<number>();
	const toasts = dialogServer({ channel: "toasts" });

	/** Tells the player why, if they cannot buy it. */
	function mayBuy(player: Player, item: Item): boolean {
		const missing = item.price - coinsOf(player);
		const isOwned = player.GetAttribute(item.kind.slot) === item.id;
		if (!isOwned && missing <= 0) return true;
		const text = isOwned ? "You own that already" : `You need ${withCommas(missing)} more coins`;
		toasts.show(player, { text, thumbnail: artOf("purse"), key: "refusal" });
		return false;
	}

	onRequest("Buy", async (player, id) => {
		const item = typeIs(id, "number") ? ITEMS[id] : undefined;
		if (!item || !mayBuy(player, item)) return;
		const { status } = await dialogs.ask(player, {
			title: item.name,
			text: `Buy it for ${withCommas(item.price)} coins?`,
			data: item.id,
			choices: ["Buy"],
			dismissible: true,
			key: "offer",
		});
		// The coins may have gone while the question was open.
		if (status !== "answered" || !mayBuy(player, item)) return;
		player.SetAttribute("Coins", coinsOf(player) - item.price);
		player.SetAttribute(item.kind.slot, item.id);
		toasts.show(player, {
			title: "Purchased",
			text: `${item.rarity.name} ${item.kind.name}`,
			thumbnail: item.icon,
		});
	});

	onRequest("Talk", async (player) => {
		const { choice } = await dialogs.ask(player, {
			title: "Mira",
			pages: [
				"Welcome to <b>Emberfall</b>, traveller! Mind the blue bottle. It bites.",
				`The lanterns need lighting before dark, and I pay <font color="#ffc857"><b>${WAGE} coins</b></font>. What do you say?`,
			],
			richText: true,
			choices: ["I'll light them", BROWSE],
			dismissible: true,
			timeout: 120,
			key: "talk",
		});
		if (choice !== "I'll light them") return;
		const thanks = ["Oh, look at them glow! Here is your pay."];
		await dialogs.show(player, { title: "Mira", pages: thanks, timeout: 60 }).closed;
		player.SetAttribute("Coins", coinsOf(player) + WAGE);
		toasts.show(player, { title: "Errand done", text: `+${WAGE} coins`, thumbnail: artOf("coin") });
	});

	hydrate(Players, { onPlayerAdded: equipNewcomer });
	Players.GetPlayers().forEach(equipNewcomer);
}
