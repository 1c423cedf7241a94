import { onCleanup } from "@rbxts/inlay-core";
import {
	blocksPress,
	CountedSet,
	isInteractable,
	isShown,
	isShownAt,
	isWithin,
	objectsAt,
	takesInput,
} from "@rbxts/inlay-core/out/gui";
import type { Point } from "@rbxts/inlay-core/out/gui";

import { canScroll } from "../engine/scrolling";
import { keepTouchesFromCamera } from "./camera";
import type { Device } from "./device";
import { pointerDevice } from "./pointer";
import { listenWhileSelected } from "./selection";
import { listenForCursor } from "./virtual-cursor";

const handles = new CountedSet();
const draggables = new CountedSet();

/** Overlapping objects all hear a press, in no known order, so each works out whether it is the one in front. */
function isInFront(gui: GuiObject, handle: GuiObject, point: Point): boolean {
	const objects = objectsAt(handle, point);
	const unrelated: GuiObject[] = [];
	for (const index of $range(0, objects.indexOf(handle) - 1)) {
		const object = objects[index];
		const isPart = isWithin(object, gui) || isWithin(object, handle);
		const keepsPress = isPart
			? takesInput(object) || canScroll(object, "x") || canScroll(object, "y")
			: draggables.has(object);
		if ((keepsPress || handles.has(object)) && isShownAt(object, point)) return false;
		if (!isPart) unrelated.push(object);
	}
	return !blocksPress(unrelated, handle, point);
}

/** Calls `onPress` for each press that is meant for the handle of `gui`, until the current scope ends. */
export function listenForPresses(
	gui: GuiObject,
	handle: GuiObject,
	gamepadButton: Enum.KeyCode | false,
	onPress: (device: Device) => void,
): void {
	handles.add(handle);
	draggables.add(gui);

	let hasWarned = false;
	const isUsable = (): boolean => isShown(gui) && isInteractable(handle);
	const pressIfUsable = (device: Device): void => {
		if (!isUsable()) return;
		// Other layers hear presses too, but their coordinates are not the pointer's.
		const layer = gui.FindFirstAncestorWhichIsA("LayerCollector")!;
		if (layer.IsA("ScreenGui")) return onPress(device);
		if (hasWarned) return;
		hasWarned = true;
		warn(
			`[draggable] ${gui.GetFullName()}: it is in a ${layer.ClassName}, where it cannot be dragged. Put it in a ScreenGui.`,
		);
	};
	const pressIfInFront = (device: Device | undefined): void => {
		if (device && isInFront(gui, handle, device.origin)) pressIfUsable(device);
	};
	onCleanup(handle.InputBegan.Connect((input) => pressIfInFront(pointerDevice(input))));
	keepTouchesFromCamera(handle, (point) => isUsable() && isInFront(gui, handle, point));
	if (!gamepadButton) return;
	listenWhileSelected(handle, gamepadButton, pressIfUsable);
	listenForCursor(handle, gamepadButton, pressIfInFront);
}
