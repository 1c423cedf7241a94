import { state } from "@rbxts/inlay-core";
import { spring } from "@rbxts/inlay-spring";

const goal = state(0);
const width = spring(goal, { speed: 20, damping: 1 });

goal.set(100);
task.wait(0.1);
assert(width.get() > 0 && width.get() < 100, `on its way, the spring was at ${width.get()}`);
task.wait(2);
assert(width.get() === 100, `the spring came to rest at ${width.get()}`);
print("spring works");
