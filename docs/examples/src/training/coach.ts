import { dialogServer } from "@rbxts/inlay-dialog-remote";
import { Players } from "@rbxts/services";

import { offerActions } from "../launcher/actions";

/** Sends dialogs at the press of a server button. It knows nothing of how clients draw them. */
export function start(): void {
	const dialogs = dialogServer();

	async function challenge(player: Player): Promise<void> {
		const { choice } = await dialogs.ask(player, { text: "Ready for a duel?", choices: ["Fight", "Later"] });
		if (choice === "Fight") dialogs.show(player, { text: "Meet me in the yard!", duration: 2 });
	}

	offerActions([
		["Cheer", () => dialogs.show("everyone", { text: "Keep it up!", duration: 2 })],
		["Challenge", () => Players.GetPlayers().forEach(challenge)],
	]);
}
