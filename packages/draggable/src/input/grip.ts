import { onCleanup } from "@rbxts/inlay-core";

import {
	canScroll,
	isInteractable,
	isShown,
	isShownAt,
	isSolid,
	isWithin,
	objectsAt,
	takesInput,
} from "../engine/hit-test";
import { Tally } from "../engine/tally";
import type { Point } from "../logic/geometry";
import type { Device } from "./device";
import { gamepadDevice } from "./gamepad";
import { pointerDevice } from "./pointer";

const handles = new Tally();
const bodies = new Tally();

/** Overlapping objects all hear a press, in no known order, so each works out whether it is the one in front. */
function isInFront(gui: GuiObject, handle: GuiObject, point: Point): boolean {
	const objects = objectsAt(handle, point);
	for (const index of $range(0, objects.indexOf(handle) - 1)) {
		const object = objects[index];
		const blocks =
			handles.has(object) ||
			(isWithin(object, gui) || isWithin(object, handle)
				? takesInput(object) || canScroll(object)
				: bodies.has(object) || isSolid(object));
		if (blocks && isShownAt(object, point)) return false;
	}
	return true;
}

/** Roblox does not promise that a selected object hears gamepad buttons, so this listens to the service. */
function listenWhileSelected(handle: GuiObject, onInput: (input: InputObject) => void): void {
	let connections: RBXScriptConnection[] = [];
	const stop = (): void => {
		for (const connection of connections) connection.Disconnect();
		connections = [];
	};
	const sync = (): void => {
		stop();
		if (game.GetService("GuiService").SelectedObject !== handle) return;
		connections = [
			game.GetService("UserInputService").InputBegan.Connect(onInput),
			handle.SelectionLost.Connect(sync),
		];
	};
	onCleanup(stop);
	onCleanup(handle.SelectionGained.Connect(sync));
	sync();
}

/** Calls `onPress` for each press that is meant for the handle of `gui`, until the current scope ends. */
export function listenForPresses(
	gui: GuiObject,
	handle: GuiObject,
	gamepadButton: Enum.KeyCode | false,
	onPress: (device: Device) => void,
): void {
	handles.hold(handle);
	bodies.hold(gui);

	let hasWarned = false;
	const offer = (device: Device | undefined): void => {
		if (!device || !isShown(gui) || !isInteractable(handle)) return;
		// Other layers hear presses too, but their coordinates are not the pointer's.
		const layer = gui.FindFirstAncestorWhichIsA("LayerCollector")!;
		if (layer.IsA("ScreenGui")) return onPress(device);
		if (hasWarned) return;
		hasWarned = true;
		warn(
			`[draggable] ${gui.GetFullName()}: it is in a ${layer.ClassName}, where it cannot be dragged. Put it in a ScreenGui.`,
		);
	};
	const onInput = (input: InputObject): void => {
		const device = pointerDevice(input);
		if (device && isInFront(gui, handle, device.origin)) offer(device);
	};
	onCleanup(handle.InputBegan.Connect(onInput));
	if (gamepadButton) listenWhileSelected(handle, (input) => offer(gamepadDevice(input, handle, gamepadButton)));
}
