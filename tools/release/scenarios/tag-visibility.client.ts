import { state } from "@rbxts/inlay-core";
import { showTagged } from "@rbxts/inlay-tag-visibility";

const screen = new Instance("ScreenGui");
const hint = new Instance("TextLabel");
hint.AddTag("Hint");
hint.Parent = screen;
screen.Parent = game.GetService("Players").LocalPlayer.WaitForChild("PlayerGui");

const isLearning = state(false);
showTagged("Hint", isLearning);
assert(!hint.Visible, "the hint was not hidden");
isLearning.set(true);
assert(hint.Visible, "the hint was not shown");
screen.Destroy();
print("tag-visibility works");
