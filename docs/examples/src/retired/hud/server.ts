import { dialogServer } from "@rbxts/inlay-dialog-remote";
import { create } from "@rbxts/inlay-hydrate";
import { onCleanup } from "@rbxts/inlay-reactive-state";
import { Players, ReplicatedStorage } from "@rbxts/services";

import { offerActions } from "../../launcher/actions";
import { FOODS, FULL_HEALTH, STARTING_STATS, USE_FOOD } from "./rules";

type Stat = keyof typeof STARTING_STATS;

const POTION_PRICE = 30;

function statOf(player: Player, stat: Stat): number {
	return player.GetAttribute(stat) as number;
}

function add(player: Player, stat: Stat, amount: number, most = math.huge): void {
	player.SetAttribute(stat, math.clamp(statOf(player, stat) + amount, 0, most));
}

function welcome(player: Player): void {
	for (const [stat, value] of pairs(STARTING_STATS)) player.SetAttribute(stat, value);
}

function useFood(player: Player, name: unknown): void {
	const food = FOODS.find((each) => each.name === name);
	if (!food || statOf(player, food.name) === 0 || statOf(player, "Health") === FULL_HEALTH) return;
	add(player, food.name, -1);
	add(player, "Health", food.heals, FULL_HEALTH);
}

/** Keeps each player's stats, and makes things happen to them. */
export function start(): void {
	const dialogs = dialogServer();

	function hit(player: Player): void {
		add(player, "Health", -25);
		if (statOf(player, "Health") > 0) return;
		welcome(player);
		player.LoadCharacterAsync();
		dialogs.show(player, { text: "You were knocked out, and start again", duration: 2, key: "knockout" });
	}

	function findTreasure(player: Player): void {
		add(player, "Coins", 40);
		dialogs.show(player, {
			text: `Treasure! You have ${statOf(player, "Coins")} coins`,
			duration: 2,
			key: "coins",
		});
	}

	async function meetMerchant(player: Player): Promise<void> {
		const { choice } = await dialogs.ask(player, {
			text: `A potion for ${POTION_PRICE} coins?`,
			choices: ["Buy", "No thanks"],
			timeout: 10,
			key: "merchant",
		});
		if (choice !== "Buy") return;
		if (statOf(player, "Coins") < POTION_PRICE) {
			dialogs.show(player, { text: "You cannot afford it", duration: 2, key: "coins" });
			return;
		}
		add(player, "Coins", -POTION_PRICE);
		add(player, "Potion", 1);
	}

	Players.GetPlayers().forEach(welcome);
	onCleanup(Players.PlayerAdded.Connect(welcome));
	create("RemoteEvent", { Name: USE_FOOD, Parent: ReplicatedStorage }).OnServerEvent.Connect(useFood);

	offerActions([
		["Take a hit", () => Players.GetPlayers().forEach(hit)],
		["Find treasure", () => Players.GetPlayers().forEach(findTreasure)],
		["Meet a merchant", () => Players.GetPlayers().forEach(meetMerchant)],
	]);
}
