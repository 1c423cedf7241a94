import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

/** Makes an Instance without the package, as Studio would. */
export function add<Name extends keyof CreatableInstances>(className: Name, name: string, parent?: Instance) {
	const instance = sim.create(className as "Folder");
	instance.Name = name;
	instance.Parent = parent;
	return instance as unknown as CreatableInstances[Name];
}

export type Shop = Frame & { Title: TextLabel; Input: TextBox; Footer: Frame & { Buy: TextButton } };

/** A window on screen, whose path is `Players.<player>.PlayerGui.Screen.Shop`. */
export function makeShop() {
	const shop = add("Frame", "Shop", add("ScreenGui", "Screen", sim.playerGui));
	shop.Size = UDim2.fromOffset(400, 300);
	add("TextLabel", "Title", shop).Text = "Title";
	const input = add("TextBox", "Input", shop);
	input.Text = "";
	input.ClearTextOnFocus = false;
	input.Size = UDim2.fromOffset(100, 40);
	const buy = add("TextButton", "Buy", add("Frame", "Footer", shop));
	buy.Text = "Buy";
	buy.Position = UDim2.fromOffset(200, 200);
	buy.Size = UDim2.fromOffset(100, 40);
	return shop as Shop;
}

export function childNames(parent: Instance) {
	const names = parent.GetChildren().map((child) => child.Name);
	return names.sort().join(" ");
}

export function isDestroyed(instance: Instance) {
	const parent = instance.Parent;
	const probe = new Instance("Folder");
	const [moved] = pcall(() => (instance.Parent = probe));
	if (moved) instance.Parent = parent;
	probe.Destroy();
	return !moved;
}

/** Fails if `action` leaves a connection or an Instance behind. */
export function expectNoLeak(action: () => void) {
	sim.flush();
	const before = [sim.connections(), sim.instances()];
	action();
	sim.flush();
	expectEqual([sim.connections(), sim.instances()], before, "connections and Instances");
}

/** Fails unless there is exactly one line, and it holds the fragment. */
export function expectOneLine(lines: string[], fragment: string) {
	expectEqual(lines.size(), 1, `the count of "${lines.join(" | ")}"`);
	assert(lines[0].find(fragment, 1, true)[0], `Expected "${lines[0]}" to contain "${fragment}"`);
}
