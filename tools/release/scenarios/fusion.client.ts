import { New } from "@rbxts/fusion";
import { state } from "@rbxts/inlay-core";
import { toState } from "@rbxts/inlay-fusion";

const coins = state(100);
const label = New("TextLabel")({ Text: toState([], () => `${coins.get()} coins`) });

coins.set(50);
task.wait(0.1);
assert(label.Text === "50 coins", `the label said ${label.Text}`);
print("fusion works");
