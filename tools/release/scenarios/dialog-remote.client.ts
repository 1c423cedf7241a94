import { dialogClient } from "@rbxts/inlay-dialog-remote";

const dialogs = dialogClient();

task.wait(1);
const isDrawn = game
	.GetService("Players")
	.LocalPlayer.WaitForChild("PlayerGui")
	.GetDescendants()
	.some((object) => object.IsA("TextLabel") && object.Text === "Join the raid?");
assert(isDrawn, "the built-in view did not draw the question");
dialogs.current.get()?.answer("Join");
