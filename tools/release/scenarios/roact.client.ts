import { state } from "@rbxts/inlay-core";
import { toBinding } from "@rbxts/inlay-roact";
import Roact from "@rbxts/roact";

const coins = state(100);
const holder = new Instance("Folder");
Roact.mount(Roact.createElement("TextLabel", { Text: toBinding(() => `${coins.get()} coins`) }), holder);

coins.set(50);
const text = holder.FindFirstChildOfClass("TextLabel")?.Text;
assert(text === "50 coins", `the label said ${text}`);
print("roact works");
