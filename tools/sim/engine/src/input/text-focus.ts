import { Vector2 } from "../datatypes";
import { modelClass } from "../instances/class-model";
import { screenOf } from "../gui/screen";
import { fire, isA, Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { Machine, perMachine } from "../world/machine";
import { isInteractable } from "./buttons";
import { hasDevice, inputServiceOf } from "./devices";

/** The share of the display's height that the on-screen keyboard covers. */
const KEYBOARD_SHARE = 0.4;

const focusOf = perMachine((): { textBox?: Node } => ({}));

/** The TextBox that has the focus. */
export function focusedTextBox(machine: Machine): Node | undefined {
	return focusOf(machine).textBox;
}

function showKeyboard(machine: Machine, visible: boolean): void {
	const service = inputServiceOf(machine);
	const [width, height] = visible ? screenOf(machine).size : [0, 0];
	store(service, "OnScreenKeyboardSize", new Vector2(width, height * KEYBOARD_SHARE));
	store(service, "OnScreenKeyboardPosition", new Vector2(0, height * (1 - KEYBOARD_SHARE)));
	store(service, "OnScreenKeyboardVisible", visible);
}

/** Takes the focus from whichever TextBox has it. */
export function releaseFocus(machine: Machine, submitted: boolean, cause?: Node): void {
	const textBox = focusedTextBox(machine);
	if (!textBox) return;
	focusOf(machine).textBox = undefined;
	store(textBox, "CursorPosition", -1);
	showKeyboard(machine, false);
	fire(textBox, "FocusLost", submitted, cause?.proxy);
	fire(inputServiceOf(machine), "TextBoxFocusReleased", textBox.proxy);
}

/** Replaces a TextBox's text as the player does, with the cursor at its end. */
export function editText(textBox: Node, edit: (text: string) => string): void {
	if (!propertyOf<boolean>(textBox, "TextEditable")) return;
	const text = edit(propertyOf(textBox, "Text"));
	store(textBox, "CursorPosition", text.size() + 1);
	store(textBox, "Text", text);
}

function captureFocus(textBox: Node): void {
	const { machine } = textBox;
	if (focusedTextBox(machine) === textBox || !textBox.inGame) return;
	releaseFocus(machine, false);
	focusOf(machine).textBox = textBox;
	editText(textBox, (text) => (propertyOf<boolean>(textBox, "ClearTextOnFocus") ? "" : text));
	showKeyboard(machine, !hasDevice(machine, "keyboard"));
	fire(textBox, "Focused");
	fire(inputServiceOf(machine), "TextBoxFocused", textBox.proxy);
}

/** Moves the focus as a press on `object`, or on nothing, does. */
export function focusByPress(object: Node | undefined, input: Node): void {
	if (focusedTextBox(input.machine) !== object) releaseFocus(input.machine, false, input);
	if (object && isA(object, "TextBox") && isInteractable(object)) captureFocus(object);
}

function giveUpFocus(textBox: Node, submitted?: boolean): void {
	if (focusedTextBox(textBox.machine) === textBox) releaseFocus(textBox.machine, submitted === true);
}

modelClass("TextBox", {
	defaults: { CursorPosition: 1, SelectionStart: -1 },
	integers: ["CursorPosition", "SelectionStart"],
	events: ["Focused", "FocusLost", "ReturnPressedFromOnScreenKeyboard"],
	methods: {
		CaptureFocus: captureFocus,
		ReleaseFocus: giveUpFocus,
		IsFocused: (node) => focusedTextBox(node.machine) === node,
	},
	leftGame: giveUpFocus,
});
