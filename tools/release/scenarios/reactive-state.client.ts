import { computed, fromAttribute, state } from "@rbxts/inlay-reactive-state";

const item = new Instance("Folder");
item.SetAttribute("Price", 10);
const price = fromAttribute(item, "Price");
const count = state(2);
const total = computed(() => (price.get() as number) * count.get());
const seen: number[] = [];
total.subscribe((value) => seen.push(value));

count.increment();
item.SetAttribute("Price", 20);
task.wait();
assert(seen.join(" ") === "30 60", `the totals were ${seen.join(" ")}`);
print("reactive-state works");
