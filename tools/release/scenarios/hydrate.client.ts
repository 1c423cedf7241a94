import { state } from "@rbxts/inlay-core";
import { hydrate } from "@rbxts/inlay-hydrate";

const label = new Instance("TextLabel");
label.Text = "As drawn";
const readText = (): string => label.Text;
const coins = state(100);
const dispose = hydrate(label, { Text: () => `${coins.get()} coins` });

coins.set(50);
assert(readText() === "50 coins", `the label said ${readText()}`);
dispose();
assert(readText() === "As drawn", `the label was left saying ${readText()}`);
print("hydrate works");
