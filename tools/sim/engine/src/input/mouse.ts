import { Enum } from "../enums";
import { centerOf, Pair, pairOf, perAxis, vectorOf, ZERO } from "../gui/box";
import { drawnWhere, playerGuiOf } from "../gui/draw-order";
import { clampScroll } from "../gui/layout";
import { pageLayoutIn, turnBy } from "../gui/page-classes";
import { insetArea } from "../gui/screen";
import { fire, isA, Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { raise } from "../luau";
import { Machine, perMachine } from "../world/machine";
import { takePress, toDisplay } from "./buttons";
import { devicesOf, guiServiceOf, inputServiceOf, noteDeviceUse, requireDevice } from "./devices";
import { dispatch } from "./dispatch";
import { createInput, updateInput } from "./input-object";
import { offerPress, offerRelease, positionOf, reach, sinksHover, sinksPress } from "./pointer";

/** Left, right or middle. */
export type MouseButton = 1 | 2 | 3;

const PIXELS_PER_WHEEL_NOTCH = 140;

/** A client's mouse. */
export const mouseOf = perMachine((machine) => {
	const mouse = {
		point: ZERO,
		lockedDelta: ZERO,
		hovered: new Array<Node>(),
		buttonsDown: new Map<EnumItem, Node>(),
	};
	machine.hooks.render.push(() => (mouse.lockedDelta = ZERO));
	return mouse;
});

/** Where a locked mouse is held. A visible Modal button, or the Roblox menu, frees it. */
function lockPoint(machine: Machine): Pair | undefined {
	const behavior = propertyOf<Enum.MouseBehavior>(inputServiceOf(machine), "MouseBehavior");
	if (behavior === Enum.MouseBehavior.Default || propertyOf<boolean>(guiServiceOf(machine), "MenuIsOpen")) return;
	const modal = drawnWhere(
		playerGuiOf(machine),
		({ node }) => isA(node, "GuiButton") && propertyOf<boolean>(node, "Modal"),
	);
	if (!modal.isEmpty()) return;
	if (behavior === Enum.MouseBehavior.LockCurrentPosition) return mouseOf(machine).point;
	return centerOf(insetArea(machine, Enum.ScreenInsets.None));
}

/** Where the mouse is. */
export function mousePoint(machine: Machine): Pair {
	return lockPoint(machine) ?? mouseOf(machine).point;
}

function useMouse(machine: Machine): void {
	requireDevice(machine, "mouse");
	if (devicesOf(machine).windowFocused) noteDeviceUse(machine, false);
}

function offerHover(input: Node, point: Pair): boolean {
	const { machine } = input;
	const mouse = mouseOf(machine);
	const before = mouse.hovered;
	const hovered = reach(machine, point, sinksHover);
	const [x, y] = toDisplay(machine, point);
	const sunk = hovered.some(sinksPress);
	mouse.hovered = hovered;
	for (const object of before) {
		if (hovered.includes(object)) continue;
		fire(object, "MouseLeave", x, y);
		fire(object, "InputEnded", input.proxy);
	}
	for (const object of hovered) {
		if (!before.includes(object)) {
			fire(object, "MouseEnter", x, y);
			fire(object, "InputBegan", input.proxy);
		}
		fire(object, "MouseMoved", x, y);
		fire(object, "InputChanged", input.proxy);
	}
	return sunk;
}

/** Moves the mouse to a point. A locked mouse stays, and only then does the input carry a `Delta`. */
export function moveMouse(machine: Machine, target: Pair): void {
	useMouse(machine);
	const mouse = mouseOf(machine);
	const locked = lockPoint(machine);
	const point = locked ?? target;
	mouse.point = point;
	mouse.lockedDelta = perAxis((axis) => target[axis] - point[axis]);
	const input = createInput(machine, {
		UserInputType: Enum.UserInputType.MouseMovement,
		UserInputState: Enum.UserInputState.Change,
		Position: positionOf(point),
		Delta: positionOf(mouse.lockedDelta),
	});
	dispatch(input, () => offerHover(input, point));
}

/** Presses a mouse button. Its InputObject keeps this position until the release. */
export function pressMouse(machine: Machine, button: MouseButton): void {
	const UserInputType = Enum.UserInputType[`MouseButton${button}`];
	const { buttonsDown } = mouseOf(machine);
	if (buttonsDown.has(UserInputType)) raise(`[sim] Mouse button ${button} is already down. Release it first.`);
	useMouse(machine);
	const point = mousePoint(machine);
	const input = createInput(machine, {
		UserInputType,
		UserInputState: Enum.UserInputState.Begin,
		Position: positionOf(point),
	});
	buttonsDown.set(UserInputType, input);
	dispatch(input, () => offerPress(reach(machine, point, sinksPress), input, point));
}

/** Releases a mouse button. */
export function releaseMouse(machine: Machine, button: MouseButton): void {
	const inputType = Enum.UserInputType[`MouseButton${button}`];
	const { buttonsDown } = mouseOf(machine);
	const input = buttonsDown.get(inputType) ?? raise(`[sim] Mouse button ${button} is not down. Press it first.`);
	buttonsDown.delete(inputType);
	const point = mousePoint(machine);
	const pressed = takePress(input);
	if (!devicesOf(machine).windowFocused) return;
	updateInput(input, { UserInputState: Enum.UserInputState.End, Position: positionOf(point) });
	dispatch(input, () => offerRelease(reach(machine, point, sinksPress), input, point, pressed));
}

function scrollsVertically(object: Node): boolean {
	if (!isA(object, "ScrollingFrame") || !propertyOf<boolean>(object, "ScrollingEnabled")) return false;
	return propertyOf(object, "ScrollingDirection") !== Enum.ScrollingDirection.X;
}

function takesWheel(object: Node): boolean {
	return scrollsVertically(object) || pageLayoutIn(object, "ScrollWheel") !== undefined;
}

/** Turns the wheel by one notch: 1 is forward, which scrolls up, and -1 is backward. */
export function turnWheel(machine: Machine, direction: number): void {
	useMouse(machine);
	const point = mousePoint(machine);
	const input = createInput(machine, {
		UserInputType: Enum.UserInputType.MouseWheel,
		UserInputState: Enum.UserInputState.Change,
		Position: positionOf(point, direction),
	});
	dispatch(input, () => {
		const reached = reach(machine, point, (object) => sinksHover(object) || takesWheel(object));
		for (const object of reached) {
			fire(object, direction > 0 ? "MouseWheelForward" : "MouseWheelBackward", ...toDisplay(machine, point));
			fire(object, "InputChanged", input.proxy);
		}
		const frame = reached.find(takesWheel);
		if (!frame) return reached.some(sinksHover);
		const pages = pageLayoutIn(frame, "ScrollWheel");
		if (pages) {
			turnBy(pages, -direction);
			return true;
		}
		const [x, y] = pairOf(propertyOf(frame, "CanvasPosition"));
		store(frame, "CanvasPosition", vectorOf(clampScroll(frame, [x, y - direction * PIXELS_PER_WHEEL_NOTCH])));
		return true;
	});
}
