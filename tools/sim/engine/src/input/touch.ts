import { Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { Pair, perAxis } from "../gui/box";
import { fire, Node } from "../instances/node";
import { raise } from "../luau";
import { Machine, perMachine } from "../world/machine";
import { takePress } from "./buttons";
import { devicesOf, hasDevice, requireDevice } from "./devices";
import { dispatch } from "./dispatch";
import { createInput, updateInput } from "./input-object";
import { mouseOf } from "./mouse";
import { offerPress, offerRelease, positionOf, reach, sinksPress } from "./pointer";
import { beginTouchScroll, endTouchScroll, moveTouchScroll, TouchScroll } from "./touch-scrolling";

/** A finger on the display. It is one InputObject for its whole life. */
export interface Contact {
	readonly input: Node;
	point: Pair;
	over: Node[];
	lifted: boolean;
	readonly scroll: TouchScroll;
}

/** The fingers that are on a client's display. */
export const contactsOf = perMachine(() => new Set<Contact>());

function requireDown(contact: Contact): void {
	if (contact.lifted) raise("[sim] This finger has left the display. Begin another touch.");
}

function standInForMouse(machine: Machine, point: Pair): void {
	if (!hasDevice(machine, "mouse")) mouseOf(machine).point = point;
}

/** Puts a finger down. */
export function beginTouch(machine: Machine, point: Pair): Contact {
	requireDevice(machine, "touch");
	standInForMouse(machine, point);
	const input = createInput(machine, {
		UserInputType: Enum.UserInputType.Touch,
		UserInputState: Enum.UserInputState.Begin,
		Position: positionOf(point),
	});
	const over = reach(machine, point, sinksPress);
	const contact: Contact = { input, point, over, lifted: false, scroll: beginTouchScroll(over) };
	contactsOf(machine).add(contact);
	dispatch(input, () => offerPress(contact.over, input, point));
	return contact;
}

/** Slides a finger. An object that it enters gets `InputBegan`, and one that it leaves `InputEnded`, in state Change. */
export function moveTouch(contact: Contact, point: Pair): void {
	requireDown(contact);
	const { input, over: before, point: from } = contact;
	contact.point = point;
	if (!devicesOf(input.machine).windowFocused) return;
	standInForMouse(input.machine, point);
	const delta = perAxis((axis) => point[axis] - from[axis]);
	updateInput(input, {
		UserInputState: Enum.UserInputState.Change,
		Position: positionOf(point),
		Delta: positionOf(delta),
	});
	dispatch(input, () => {
		const over = reach(input.machine, point, sinksPress);
		contact.over = over;
		for (const object of before) if (!over.includes(object)) fire(object, "InputEnded", input.proxy);
		for (const object of over) fire(object, before.includes(object) ? "InputChanged" : "InputBegan", input.proxy);
		const scrolls = moveTouchScroll(contact.scroll, delta);
		if (scrolls) takePress(input);
		return scrolls || over.some(sinksPress);
	});
}

/** Lifts a finger, or has the system cancel its touch, which never makes a click. */
export function endTouch(contact: Contact, cancelled: boolean): void {
	requireDown(contact);
	const { input, point } = contact;
	const pressed = takePress(input);
	contact.lifted = true;
	contactsOf(input.machine).delete(contact);
	if (!devicesOf(input.machine).windowFocused) return;
	if (!cancelled) endTouchScroll(contact.scroll);
	const UserInputState = cancelled ? Enum.UserInputState.Cancel : Enum.UserInputState.End;
	updateInput(input, { UserInputState, Position: positionOf(point), Delta: Vector3.zero });
	dispatch(input, () =>
		offerRelease(reach(input.machine, point, sinksPress), input, point, cancelled ? undefined : pressed),
	);
}
