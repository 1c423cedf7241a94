import { dialogServer } from "@rbxts/inlay-dialog-remote";
import { Players } from "@rbxts/services";

import { offerActions } from "../launcher/actions";

const PRICE = 50;
const STARTING_COINS = 120;

/** Sells a potion to a player who confirms in time. */
export function start(): void {
	const dialogs = dialogServer();

	async function offerPotion(player: Player): Promise<void> {
		const { status, choice } = await dialogs.ask(player, {
			title: "Healing potion",
			text: `Buy it for ${PRICE} coins?`,
			thumbnail: "Potion",
			choices: ["Buy", "No thanks"],
			timeout: 8,
			key: "offer",
		});
		if (status === "timedOut") dialogs.show(player, { text: "The offer has expired", duration: 2 });
		if (choice !== "Buy") return;

		// Read after the answer: the player may have spent coins while the question was open.
		const coins = (player.GetAttribute("Coins") as number | undefined) ?? STARTING_COINS;
		if (coins >= PRICE) player.SetAttribute("Coins", coins - PRICE);
		const text = coins >= PRICE ? `Bought! ${coins - PRICE} coins left` : `You have only ${coins} coins`;
		dialogs.show(player, { text, thumbnail: "Potion", duration: 2 });
	}

	offerActions([
		["Ask the first player", () => offerPotion(Players.GetPlayers()[0])],
		["Ask everyone", () => Players.GetPlayers().forEach(offerPotion)],
	]);
}
