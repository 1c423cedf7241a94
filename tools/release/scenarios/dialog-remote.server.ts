import { dialogServer } from "@rbxts/inlay-dialog-remote";

const dialogs = dialogServer();
const [player] = game.GetService("Players").PlayerAdded.Wait();

const { choice } = dialogs.ask(player, { text: "Join the raid?", choices: ["Join", "Skip"] }).expect();
assert(choice === "Join", `the player chose ${choice}`);
print("dialog-remote works");
