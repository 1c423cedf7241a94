import { Enum } from "../enums";
import { fire, Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { serviceOf } from "../instances/tree";
import { raise } from "../luau";
import { Machine, perMachine } from "../world/machine";

/** The hardware of a client, apart from its gamepads. */
export interface Hardware {
	readonly keyboard?: boolean;
	readonly mouse?: boolean;
	readonly touch?: boolean;
	readonly gyro?: boolean;
}

/** `Remote` is a pad without a thumbstick, such as that of a television. */
export type GamepadKind = "Xbox" | "PlayStation" | "Remote";

/** The keyboards whose key names are modelled. */
export type KeyboardLayout = "QWERTY" | "AZERTY" | "QWERTZ";

/** A connected gamepad. */
export interface Gamepad {
	readonly inputType: Enum.UserInputType;
	readonly kind: GamepadKind;
	/** Each control keeps one InputObject. */
	readonly controls: Map<Enum.KeyCode, Node>;
}

/** What is attached to a client, and what the player last did with it. */
export interface Devices {
	/** In the order of connection. */
	readonly gamepads: Gamepad[];
	readonly keysDown: Map<Enum.KeyCode, Node>;
	keyboardLayout: KeyboardLayout;
	lastInputType: Enum.UserInputType;
	/** Whether a gamepad was used more recently than a keyboard or a mouse. */
	gamepadIsLatest: boolean;
	windowFocused: boolean;
}

const HARDWARE_PROPERTIES = {
	keyboard: "KeyboardEnabled",
	mouse: "MouseEnabled",
	touch: "TouchEnabled",
	gyro: "GyroscopeEnabled",
} as const;

/** A client's devices. */
export const devicesOf = perMachine<Devices>(() => ({
	gamepads: [],
	keysDown: new Map(),
	keyboardLayout: "QWERTY",
	lastInputType: Enum.UserInputType.None,
	gamepadIsLatest: false,
	windowFocused: true,
}));

/** A machine's UserInputService. */
export const inputServiceOf = perMachine((machine) => serviceOf(machine, "UserInputService"));

/** A machine's GuiService. */
export const guiServiceOf = perMachine((machine) => serviceOf(machine, "GuiService"));

/** Whether the client has the device. */
export function hasDevice(machine: Machine, device: keyof Hardware): boolean {
	return propertyOf(inputServiceOf(machine), HARDWARE_PROPERTIES[device]);
}

/** Throws unless the client has the device, so that no spec uses input that a player could not. */
export function requireDevice(machine: Machine, device: keyof Hardware): void {
	if (hasDevice(machine, device)) return;
	raise(`[sim] ${machine.name} has no ${device} device. Attach one with setDevices({ ${device}: true }).`);
}

function preferredInput(machine: Machine): Enum.PreferredInput {
	const { gamepads, gamepadIsLatest } = devicesOf(machine);
	const atDesk = hasDevice(machine, "keyboard") || hasDevice(machine, "mouse");
	if (!gamepads.isEmpty() && (gamepadIsLatest || !atDesk)) {
		const onlyRemotes = gamepads.every((gamepad) => gamepad.kind === "Remote");
		return onlyRemotes ? Enum.PreferredInput.MicroGamepad : Enum.PreferredInput.Gamepad;
	}
	return !atDesk && hasDevice(machine, "touch") ? Enum.PreferredInput.Touch : Enum.PreferredInput.KeyboardAndMouse;
}

/** Brings `PreferredInput` up to date with the devices. */
export function refreshPreferredInput(machine: Machine): void {
	store(inputServiceOf(machine), "PreferredInput", preferredInput(machine));
}

/** Attaches or detaches the devices named, and leaves the others. */
export function setHardware(machine: Machine, hardware: Hardware): void {
	const service = inputServiceOf(machine);
	for (const device of ["keyboard", "mouse", "touch", "gyro"] as const) {
		store(service, HARDWARE_PROPERTIES[device], hardware[device] ?? hasDevice(machine, device));
	}
	store(service, "AccelerometerEnabled", hasDevice(machine, "gyro"));
	refreshPreferredInput(machine);
}

/** Records the type of the latest input. */
export function noteInputType(machine: Machine, inputType: Enum.UserInputType): void {
	const devices = devicesOf(machine);
	if (devices.lastInputType === inputType) return;
	devices.lastInputType = inputType;
	fire(inputServiceOf(machine), "LastInputTypeChanged", inputType);
}

/** Records that the player used a gamepad, or else a real keyboard or a mouse. */
export function noteDeviceUse(machine: Machine, isGamepad: boolean): void {
	devicesOf(machine).gamepadIsLatest = isGamepad;
	refreshPreferredInput(machine);
}
