import { Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { centerOf } from "../gui/box";
import { boxOf } from "../gui/layout";
import { fire, Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { raise } from "../luau";
import { Machine } from "../world/machine";
import { pressButton, releaseButton, takePress } from "./buttons";
import {
	devicesOf,
	Gamepad,
	GamepadKind,
	guiServiceOf,
	inputServiceOf,
	noteDeviceUse,
	refreshPreferredInput,
} from "./devices";
import { dispatch, settle } from "./dispatch";
import { createInput, eventFor, inputStateOf, keyCodeOf, updateInput } from "./input-object";
import { navigateOrTurn, turnByBumper } from "./page-turning";
import { Direction, selectedOf } from "./selection";
import { focusByPress } from "./text-focus";
import { isCursorEnabled } from "./virtual-cursor";

/** The number of a gamepad. */
export type GamepadSlot = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

const SLOTS: ReadonlyArray<GamepadSlot> = [1, 2, 3, 4, 5, 6, 7, 8];
const REMOTE_CONTROLS = ["ButtonCenter", "ButtonBack", "ButtonUp", "ButtonDown", "ButtonLeft", "ButtonRight"] as const;
// prettier-ignore
const FULL_CONTROLS = [
	"ButtonA", "ButtonB", "ButtonX", "ButtonY", "ButtonL1", "ButtonL2", "ButtonL3", "ButtonR1", "ButtonR2", "ButtonR3",
	"ButtonStart", "ButtonSelect", "DPadUp", "DPadDown", "DPadLeft", "DPadRight", "Thumbstick1", "Thumbstick2",
] as const;
/** How far the stick must lean to move the selection. */
const NAVIGATION_LEAN = 0.5;

/** The gamepad that raises inputs of this type, if it is connected. */
export function gamepadOf(machine: Machine, inputType: unknown): Gamepad | undefined {
	return devicesOf(machine).gamepads.find((gamepad) => gamepad.inputType === inputType);
}

function announceGamepads(machine: Machine, event: string, gamepad: Gamepad): void {
	const service = inputServiceOf(machine);
	store(service, "GamepadEnabled", !devicesOf(machine).gamepads.isEmpty());
	fire(service, event, gamepad.inputType);
	refreshPreferredInput(machine);
	settle(machine);
}

/** Connects a gamepad, by default in the first free slot. */
export function connectGamepad(machine: Machine, kind: GamepadKind, slot?: GamepadSlot): Gamepad {
	const free = (slot === undefined ? SLOTS : [slot]).find(
		(n) => !gamepadOf(machine, Enum.UserInputType[`Gamepad${n}`]),
	);
	if (free === undefined) raise("[sim] That gamepad slot is taken. Disconnect a gamepad first.");
	const gamepad: Gamepad = { inputType: Enum.UserInputType[`Gamepad${free}`], kind, controls: new Map() };
	for (const name of kind === "Remote" ? REMOTE_CONTROLS : FULL_CONTROLS) {
		const KeyCode = Enum.KeyCode[name];
		gamepad.controls.set(KeyCode, createInput(machine, { UserInputType: gamepad.inputType, KeyCode }));
	}
	devicesOf(machine).gamepads.push(gamepad);
	announceGamepads(machine, "GamepadConnected", gamepad);
	return gamepad;
}

function indexOfGamepad(machine: Machine, gamepad: Gamepad): number {
	const index = devicesOf(machine).gamepads.indexOf(gamepad);
	return index >= 0 ? index : raise(`[sim] ${gamepad.inputType.Name} has been disconnected. Connect another.`);
}

/** Disconnects a gamepad. What was held on it gets no end. */
export function disconnectGamepad(machine: Machine, gamepad: Gamepad): void {
	devicesOf(machine).gamepads.remove(indexOfGamepad(machine, gamepad));
	for (const [, input] of gamepad.controls) takePress(input);
	announceGamepads(machine, "GamepadDisconnected", gamepad);
}

/** The InputObject of one of a connected gamepad's controls. */
export function controlOf(machine: Machine, gamepad: Gamepad, key: Enum.KeyCode): Node {
	indexOfGamepad(machine, gamepad);
	return gamepad.controls.get(key) ?? raise(`[sim] A gamepad of the kind ${gamepad.kind} has no ${key.Name}.`);
}

/** The selected object, unless the game has turned navigation off. */
function navigatingFrom(machine: Machine): Node | undefined {
	return propertyOf<boolean>(guiServiceOf(machine), "GuiNavigationEnabled") ? selectedOf(machine) : undefined;
}

function offerButton(input: Node, pressed: Node | undefined): boolean {
	const selected = navigatingFrom(input.machine);
	const key = keyCodeOf(input);
	const hasCursor = isCursorEnabled(input.machine);
	const isDown = inputStateOf(input) === Enum.UserInputState.Begin;
	if (isDown && key === Enum.KeyCode.ButtonL1) turnByBumper(input.machine, selected, -1);
	if (isDown && key === Enum.KeyCode.ButtonR1) turnByBumper(input.machine, selected, 1);
	if (!selected) return hasCursor && key === Enum.KeyCode.ButtonA;
	fire(selected, eventFor(input), input.proxy);

	if (key === Enum.KeyCode.ButtonA || key === Enum.KeyCode.ButtonCenter) {
		const point = centerOf(boxOf(selected));
		if (isDown) pressButton(selected, input, point);
		else releaseButton(selected, input, point, pressed);
		if (!isDown && pressed === selected) focusByPress(selected, input);
		return true;
	}
	const [direction] = key.Name.gsub("^DPad", "")[0].gsub("^Button", "");
	if (direction !== "Up" && direction !== "Down" && direction !== "Left" && direction !== "Right") return false;
	if (isDown && !hasCursor) navigateOrTurn(selected, direction);
	return true;
}

function useGamepad(input: Node, offerToGui: () => boolean): void {
	if (devicesOf(input.machine).windowFocused) noteDeviceUse(input.machine, true);
	dispatch(input, offerToGui);
}

/** Presses or releases a button or a trigger. */
export function setButton(input: Node, isDown: boolean): void {
	if (isDown === (inputStateOf(input) === Enum.UserInputState.Begin)) {
		raise(`[sim] ${keyCodeOf(input).Name} is already ${isDown ? "down" : "up"}.`);
	}
	const pressed = takePress(input);
	const UserInputState = isDown ? Enum.UserInputState.Begin : Enum.UserInputState.End;
	updateInput(input, { UserInputState, Position: isDown ? Vector3.zAxis : Vector3.zero });
	useGamepad(input, () => offerButton(input, pressed));
}

function leanOf({ X, Y }: Vector3): Direction | undefined {
	if (math.max(math.abs(X), math.abs(Y)) < NAVIGATION_LEAN) return undefined;
	if (math.abs(X) > math.abs(Y)) return X > 0 ? "Right" : "Left";
	return Y > 0 ? "Up" : "Down";
}

/** Moves a stick. Up is +Y. Each new lean of the left stick moves the selection one step. */
export function moveStick(input: Node, x: number, y: number): void {
	const before = propertyOf<Vector3>(input, "Position");
	const Position = new Vector3(math.clamp(x, -1, 1), math.clamp(y, -1, 1), 0);
	if (Position === before) return;
	updateInput(input, { UserInputState: Enum.UserInputState.Change, Position, Delta: Position.sub(before) });
	useGamepad(input, () => {
		if (keyCodeOf(input) !== Enum.KeyCode.Thumbstick1) return false;
		if (isCursorEnabled(input.machine)) return true;
		const selected = navigatingFrom(input.machine);
		if (!selected) return false;
		const lean = leanOf(Position);
		if (lean !== undefined && lean !== leanOf(before)) navigateOrTurn(selected, lean);
		return true;
	});
}
