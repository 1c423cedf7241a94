import { onCleanup } from "@rbxts/inlay-core";
import { dialogServer, escapeRichText } from "@rbxts/inlay-dialog-remote";
import { ReplicatedStorage } from "@rbxts/services";

const ALCHEMIST = { title: "Mira the alchemist", thumbnail: "Potion", richText: true };

/** Talks to each player who asks, one conversation at a time. */
export function start(): void {
	const dialogs = dialogServer();

	async function offerQuest(player: Player): Promise<void> {
		const { choice } = await dialogs.ask(player, {
			...ALCHEMIST,
			pages: [
				`Ah, <b>${escapeRichText(player.Name)}</b>! Mind the cauldron, it bites.`,
				'I dropped my <font color="#ffc857">cellar key</font> in the marsh, and all my herbs are down there.',
				"Will you look for it?",
			],
			choices: ["I will", "Not now"],
			dismissible: true,
			timeout: 120,
		});
		if (choice === "Not now") dialogs.show(player, { ...ALCHEMIST, text: "It will keep.", duration: 2 });
		if (choice !== "I will") return;

		await dialogs.show(player, { ...ALCHEMIST, pages: ["Splendid!", "Take a potion for the road."] }).closed;
		player.SetAttribute("Potions", ((player.GetAttribute("Potions") as number | undefined) ?? 0) + 1);
	}

	// Stands in for a ProximityPrompt.
	const talk = new Instance("RemoteEvent");
	talk.Name = "Talk";
	talk.OnServerEvent.Connect((player) => {
		if (player.GetAttribute("IsTalking") === true) return;
		player.SetAttribute("IsTalking", true);
		offerQuest(player).finally(() => player.SetAttribute("IsTalking", undefined));
	});
	talk.Parent = ReplicatedStorage;
	onCleanup(talk);
}
