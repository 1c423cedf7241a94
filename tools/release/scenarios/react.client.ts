import { state } from "@rbxts/inlay-core";
import { useValue } from "@rbxts/inlay-react";
import React from "@rbxts/react";
import { createRoot } from "@rbxts/react-roblox";

const coins = state(100);

function Wallet(): React.Element {
	return React.createElement("TextLabel", { Text: `${useValue(coins)} coins` });
}

const holder = new Instance("Folder");
createRoot(holder).render(React.createElement(Wallet));

task.wait(0.5);
coins.set(50);
task.wait(0.5);
const text = holder.FindFirstChildOfClass("TextLabel")?.Text;
assert(text === "50 coins", `the label said ${text}`);
print("react works");
