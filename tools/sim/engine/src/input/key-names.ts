import { Enum } from "../enums";
import { Machine } from "../world/machine";
import { devicesOf, KeyboardLayout } from "./devices";

const XBOX: Record<string, string> = {
	ButtonL1: "ButtonLB",
	ButtonL2: "ButtonLT",
	ButtonL3: "ButtonLS",
	ButtonR1: "ButtonRB",
	ButtonR2: "ButtonRT",
	ButtonR3: "ButtonRS",
};

const PLAYSTATION: Record<string, string> = {
	ButtonA: "ButtonCross",
	ButtonB: "ButtonCircle",
	ButtonX: "ButtonSquare",
	ButtonY: "ButtonTriangle",
	ButtonStart: "ButtonOptions",
	ButtonSelect: "ButtonTouchpad",
};

/** What is printed on a key, by what a QWERTY keyboard has in its place. */
const KEYCAPS: Record<KeyboardLayout, Record<string, string>> = {
	QWERTY: {},
	AZERTY: { Q: "A", A: "Q", W: "Z", Z: "W", M: ",", ";": "M" },
	QWERTZ: { Y: "Z", Z: "Y" },
};

function isGamepadKey({ Value }: Enum.KeyCode): boolean {
	return Value >= Enum.KeyCode.ButtonX.Value && Value <= Enum.KeyCode.Thumbstick2.Value;
}

function usesPlayStationNames(machine: Machine): boolean {
	const { gamepads } = devicesOf(machine);
	return gamepads[gamepads.size() - 1]?.kind === "PlayStation";
}

/** `GetStringForKeyCode`. A key that prints nothing, such as Shift, gives an empty string. */
export function keyString(machine: Machine, key: Enum.KeyCode): string {
	if (isGamepadKey(key)) return (usesPlayStationNames(machine) ? PLAYSTATION : XBOX)[key.Name] ?? key.Name;
	if (key.Value < Enum.KeyCode.Space.Value || key.Value >= Enum.KeyCode.Delete.Value) return "";
	const character = string.char(key.Value).upper();
	return KEYCAPS[devicesOf(machine).keyboardLayout][character] ?? character;
}

/** `GetImageForKeyCode`. The ids are the model's own, and only gamepad controls have one. */
export function keyImage(machine: Machine, key: Enum.KeyCode): string {
	if (!isGamepadKey(key)) return "";
	return `rbxasset://gamepad/${usesPlayStationNames(machine) ? "PlayStation" : "Xbox"}/${keyString(machine, key)}.png`;
}
