import type { Gamepad, KeyInput } from "../../../../../packages/testing/src/input";
import { Enum } from "../enums";
import { actionsOf } from "../input/actions";
import { devicesOf, GamepadKind, Hardware, hasDevice, KeyboardLayout, setHardware } from "../input/devices";
import { settle } from "../input/dispatch";
import { connectGamepad, controlOf, disconnectGamepad, GamepadSlot, moveStick, setButton } from "../input/gamepad";
import { pressKey, releaseKey, typeText } from "../input/keyboard";
import { setSelected } from "../input/selection";
import { focusedTextBox } from "../input/text-focus";
import { addTouchControls } from "../input/touch-controls";
import { tilt } from "../input/window";
import { fullName, nodeOf } from "../instances/node";
import { raise } from "../luau";
import type { Machine } from "../world/machine";
import { PointerDriver } from "./pointer-driver";

/** One connected gamepad. */
export interface GamepadDriver extends Gamepad {
	readonly inputType: Enum.UserInputType;
}

/** A client's keyboard, gamepads and sensors. A client starts with a keyboard and a mouse. */
export interface DeviceDriver extends KeyInput {
	/** Attaches or detaches the devices named. A phone is `{ keyboard: false, mouse: false, touch: true }`. */
	readonly setDevices: (hardware: Hardware) => void;
	/** Adds Roblox's default touch controls to PlayerGui, in front of the ScreenGuis that are there. */
	readonly addTouchControls: () => void;
	/** Connects a gamepad: by default an Xbox one, in the first free slot. */
	readonly connectGamepad: (kind?: GamepadKind, slot?: GamepadSlot) => GamepadDriver;
	/** Puts the gamepad selection on an object, or clears it, as if the player had navigated there. */
	readonly select: (object: GuiObject | undefined) => void;
	readonly setKeyboardLayout: (layout: KeyboardLayout) => void;
	/** Turns the device to these angles, in radians. */
	readonly tilt: (angles: Vector3) => void;
	/** Returns the presses and stick moves that reached the default character and camera controls, and forgets them. */
	readonly takeControlInputs: () => Enum.KeyCode[];
}

function createGamepadDriver(machine: Machine, kind: GamepadKind, slot: GamepadSlot | undefined): GamepadDriver {
	const gamepad = connectGamepad(machine, kind, slot);
	const set = (button: Enum.KeyCode, isDown: boolean): void => setButton(controlOf(machine, gamepad, button), isDown);
	return {
		inputType: gamepad.inputType,
		press: (button) => {
			set(button, true);
			set(button, false);
		},
		buttonDown: (button) => set(button, true),
		buttonUp: (button) => set(button, false),
		moveStick: (x, y, stick = Enum.KeyCode.Thumbstick1) => moveStick(controlOf(machine, gamepad, stick), x, y),
		disconnect: () => disconnectGamepad(machine, gamepad),
	};
}

/** Makes the device part of a client's driver. */
export function createDeviceDriver(machine: Machine, pointer: PointerDriver): DeviceDriver {
	return {
		setDevices: (hardware) => {
			setHardware(machine, hardware);
			settle(machine);
		},
		addTouchControls: () => {
			addTouchControls(machine);
			settle(machine);
		},
		connectGamepad: (kind = "Xbox", slot) => createGamepadDriver(machine, kind, slot),
		select: (object) => {
			setSelected(machine, nodeOf(object));
			settle(machine);
		},
		type: (textBox, text) => {
			const node = nodeOf(textBox);
			if (focusedTextBox(machine) !== node) (hasDevice(machine, "mouse") ? pointer.click : pointer.tap)(textBox);
			if (focusedTextBox(machine) !== node) {
				raise(`[sim] ${fullName(node)} did not take the focus: it is covered or not interactable.`);
			}
			typeText(machine, text);
		},
		pressKey: (key) => {
			pressKey(machine, key);
			releaseKey(machine, key);
		},
		keyDown: (key) => pressKey(machine, key),
		keyUp: (key) => releaseKey(machine, key),
		setKeyboardLayout: (layout) => {
			devicesOf(machine).keyboardLayout = layout;
		},
		tilt: (angles) => tilt(machine, angles),
		takeControlInputs: () => {
			const { reachedControls } = actionsOf(machine);
			const taken = [...reachedControls];
			reachedControls.clear();
			return taken;
		},
	};
}
