import { Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { Pair } from "../gui/box";
import { objectsAt, playerGuiOf } from "../gui/draw-order";
import { fire, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { Machine } from "../world/machine";
import { pressButton, releaseButton } from "./buttons";
import { focusByPress } from "./text-focus";

/** Whether a press stops at the object. */
export function sinksPress(object: Node): boolean {
	return propertyOf<boolean>(object, "Active") || propertyOf(object, "InputSink") !== Enum.InputSink.None;
}

/** Whether hovering stops at the object. */
export function sinksHover(object: Node): boolean {
	return propertyOf(object, "InputSink") === Enum.InputSink.All;
}

/** The objects that an input at a point reaches, from the front to the first that `sinks` it. */
export function reach(machine: Machine, point: Pair, sinks: (object: Node) => boolean): Node[] {
	const reached: Node[] = [];
	for (const object of objectsAt(playerGuiOf(machine), point)) {
		reached.push(object);
		if (sinks(object)) break;
	}
	return reached;
}

/** A point as an InputObject holds it. */
export function positionOf([x, y]: Pair, z = 0): Vector3 {
	return new Vector3(x, y, z);
}

/** Gives the start of a click or a touch to the objects that it reached. Returns whether one sank it. */
export function offerPress(reached: Node[], input: Node, point: Pair): boolean {
	const sinker = reached.find(sinksPress);
	focusByPress(sinker, input);
	for (const object of reached) fire(object, "InputBegan", input.proxy);
	if (sinker) pressButton(sinker, input, point);
	return sinker !== undefined;
}

/** The same for its end. `pressed` is the object that sank its start, if it may still become a click. */
export function offerRelease(reached: Node[], input: Node, point: Pair, pressed: Node | undefined): boolean {
	const sinker = reached.find(sinksPress);
	for (const object of reached) fire(object, "InputEnded", input.proxy);
	if (sinker) releaseButton(sinker, input, point, pressed);
	return sinker !== undefined;
}

/** Events of GuiObjects and of UserInputService that only `fireEvent` fires. */
export const GESTURES = ["TouchLongPress", "TouchPan", "TouchPinch", "TouchRotate", "TouchSwipe", "TouchTap"];
