import { sim } from "@rbxts/inlay-sim";
import { inputLayout, type Layout } from "..";

export const POINT = new Vector2(600, 300);

/** Observes the layout, and returns the list that its changes are added to. */
export function record(): Layout[] {
	const changes: Layout[] = [];
	inputLayout.subscribe((layout) => changes.push(layout));
	return changes;
}

export function bePhone() {
	sim.setDevices({ keyboard: false, mouse: false, touch: true, gyro: true });
}

export function focusTextBox() {
	const box = new Instance("TextBox");
	box.Size = UDim2.fromOffset(200, 40);
	box.Parent = sim.create("ScreenGui", sim.playerGui);
	box.CaptureFocus();
	return box;
}
