import { computed, effect, state } from "@rbxts/inlay-core";

const coins = state(1);
const doubled = computed(() => coins.get() * 2);
const seen: number[] = [];
const stop = effect(() => {
	seen.push(doubled.get());
});

coins.set(2);
stop();
coins.set(3);
assert(seen.join(" ") === "2 4", `the effect saw ${seen.join(" ")}`);
print("core works");
