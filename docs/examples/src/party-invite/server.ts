import { dialogServer } from "@rbxts/inlay-dialog-remote";
import { Players } from "@rbxts/services";

import { offerActions } from "../launcher/actions";

/** Invites players to a party, and tells them what came of it. */
export function start(): void {
	const dialogs = dialogServer();

	async function invite(player: Player): Promise<void> {
		const { choice } = await dialogs.ask(player, {
			text: "The guild is going to the Crystal Caves. Come along?",
			choices: ["Join", "Not now"],
			timeout: 20,
			key: "invite",
		});
		if (choice === "Join") dialogs.show(player, { text: "You joined the party", duration: 2 });
	}

	offerActions([["Send an invite", () => Players.GetPlayers().forEach(invite)]]);
}
