import { state } from "@rbxts/inlay-core";
import { toSource } from "@rbxts/inlay-vide";
import { create, mount } from "@rbxts/vide";

const coins = state(100);
const holder = new Instance("Folder");
mount(() => create("TextLabel")({ Text: toSource(() => `${coins.get()} coins`) }), holder);

coins.set(50);
const text = holder.FindFirstChildOfClass("TextLabel")?.Text;
assert(text === "50 coins", `the label said ${text}`);
print("vide works");
