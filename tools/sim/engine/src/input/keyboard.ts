import { Enum, toEnumItem } from "../enums";
import { fire, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { raise } from "../luau";
import { Machine } from "../world/machine";
import { devicesOf, hasDevice, noteDeviceUse, noteInputType, requireDevice } from "./devices";
import { dispatch, settle } from "./dispatch";
import { createInput } from "./input-object";
import { editText, focusedTextBox, releaseFocus } from "./text-focus";

function applyEditingKey(textBox: Node, key: Enum.KeyCode, input: Node): void {
	const { machine } = textBox;
	if (key === Enum.KeyCode.Backspace) {
		editText(textBox, (text) => text.sub(1, (utf8.offset(text, -1) ?? 1) - 1));
	} else if (key === Enum.KeyCode.Escape) {
		releaseFocus(machine, false, input);
	} else if (key === Enum.KeyCode.Return) {
		if (propertyOf<boolean>(textBox, "MultiLine")) return editText(textBox, (text) => `${text}\n`);
		if (!hasDevice(machine, "keyboard")) fire(textBox, "ReturnPressedFromOnScreenKeyboard");
		releaseFocus(machine, true, input);
	}
}

function keyInput(machine: Machine, KeyCode: Enum.KeyCode, UserInputState: Enum.UserInputState): Node {
	return createInput(machine, { UserInputType: Enum.UserInputType.Keyboard, KeyCode, UserInputState });
}

/** Presses a key, on the on-screen keyboard if a TextBox has the focus and there is no other. */
export function pressKey(machine: Machine, key: Enum.KeyCode): void {
	const { keysDown, windowFocused } = devicesOf(machine);
	const textBox = focusedTextBox(machine);
	if (!textBox) requireDevice(machine, "keyboard");
	if (keysDown.has(key)) raise(`[sim] ${key.Name} is already down. Release it first.`);
	if (windowFocused && hasDevice(machine, "keyboard")) noteDeviceUse(machine, false);
	const input = keyInput(machine, key, Enum.UserInputState.Begin);
	keysDown.set(key, input);
	dispatch(input, () => {
		if (textBox) applyEditingKey(textBox, key, input);
		return textBox !== undefined;
	});
}

/** Releases a key. */
export function releaseKey(machine: Machine, key: Enum.KeyCode): void {
	if (!devicesOf(machine).keysDown.delete(key)) raise(`[sim] ${key.Name} is not down. Press it first.`);
	dispatch(keyInput(machine, key, Enum.UserInputState.End), () => focusedTextBox(machine) !== undefined);
}

/** Types into the focused TextBox, one character at a time. */
export function typeText(machine: Machine, text: string): void {
	for (const character of text) {
		// The codes of printable keys are those of their lowercase ASCII characters.
		const code = character.size() === 1 ? character.lower().byte()[0] : 0;
		const key =
			character === "\n"
				? Enum.KeyCode.Return
				: ((toEnumItem("KeyCode", code) ?? Enum.KeyCode.None) as Enum.KeyCode);
		pressKey(machine, key);
		const textBox = focusedTextBox(machine);
		if (textBox && character !== "\n" && devicesOf(machine).windowFocused) {
			noteInputType(machine, Enum.UserInputType.TextInput);
			editText(textBox, (before) => before + character);
			settle(machine);
		}
		releaseKey(machine, key);
	}
}
