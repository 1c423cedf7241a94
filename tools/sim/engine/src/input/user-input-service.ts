import { Vector2 } from "../datatypes";
import { Enum, toEnumItem } from "../enums";
import { vectorOf } from "../gui/box";
import { sortedBy } from "../gui/sorting";
import { modelClass } from "../instances/class-model";
import { Node } from "../instances/node";
import { raise } from "../luau";
import { toDisplay } from "./buttons";
import { devicesOf } from "./devices";
import { gamepadOf } from "./gamepad";
import { inputStateOf } from "./input-object";
import { keyImage, keyString } from "./key-names";
import { mouseOf, mousePoint } from "./mouse";
import { GESTURES } from "./pointer";
import { focusedTextBox } from "./text-focus";

function asKey(value: unknown): Enum.KeyCode {
	return (toEnumItem("KeyCode", value) ?? raise(`Unable to cast ${tostring(value)} to KeyCode`)) as Enum.KeyCode;
}

function asInputType(value: unknown): EnumItem {
	return toEnumItem("UserInputType", value) ?? raise(`Unable to cast ${tostring(value)} to UserInputType`);
}

function controlsOf({ machine }: Node, inputType: unknown): ReadonlyMap<Enum.KeyCode, Node> {
	return gamepadOf(machine, asInputType(inputType))?.controls ?? new Map();
}

function inOrder<Key extends EnumItem>(inputs: ReadonlyMap<Key, Node>): [Key, Node][] {
	return sortedBy([...inputs], ([item]) => item.Value);
}

function proxiesOf(inputs: ReadonlyMap<EnumItem, Node>): Instance[] {
	return inOrder(inputs).map(([, input]) => input.proxy);
}

modelClass("UserInputService", {
	defaults: {
		AccelerometerEnabled: false,
		GamepadEnabled: false,
		GyroscopeEnabled: false,
		KeyboardEnabled: true,
		ModalEnabled: false,
		MouseBehavior: Enum.MouseBehavior.Default,
		MouseDeltaSensitivity: 1,
		MouseEnabled: true,
		MouseIcon: "",
		MouseIconEnabled: true,
		OnScreenKeyboardPosition: Vector2.zero,
		OnScreenKeyboardSize: Vector2.zero,
		OnScreenKeyboardVisible: false,
		PreferredInput: Enum.PreferredInput.KeyboardAndMouse,
		TouchEnabled: false,
		VREnabled: false,
	},
	events: [
		"DeviceRotationChanged",
		"GamepadConnected",
		"GamepadDisconnected",
		"InputBegan",
		"InputChanged",
		"InputEnded",
		"LastInputTypeChanged",
		"TextBoxFocused",
		"TextBoxFocusReleased",
		"TouchEnded",
		"TouchMoved",
		"TouchStarted",
		"WindowFocused",
		"WindowFocusReleased",
		...GESTURES,
		"JumpRequest",
		"TouchTapInWorld",
	],
	methods: {
		GetLastInputType: ({ machine }) => devicesOf(machine).lastInputType,
		GetFocusedTextBox: ({ machine }) => focusedTextBox(machine)?.proxy,
		GetStringForKeyCode: ({ machine }, key: unknown) => keyString(machine, asKey(key)),
		GetImageForKeyCode: ({ machine }, key: unknown) => keyImage(machine, asKey(key)),

		GetKeysPressed: ({ machine }) => proxiesOf(devicesOf(machine).keysDown),
		IsKeyDown: ({ machine }, key: unknown) => devicesOf(machine).keysDown.has(asKey(key)),

		GetMouseLocation: ({ machine }) => vectorOf(toDisplay(machine, mousePoint(machine))),
		GetMouseDelta: ({ machine }) => vectorOf(mouseOf(machine).lockedDelta),
		GetMouseButtonsPressed: ({ machine }) => proxiesOf(mouseOf(machine).buttonsDown),
		IsMouseButtonPressed: ({ machine }, button: unknown) => mouseOf(machine).buttonsDown.has(asInputType(button)),

		GetConnectedGamepads: ({ machine }) =>
			devicesOf(machine)
				.gamepads.map(({ inputType }) => inputType)
				.sort((a, b) => a.Value < b.Value),
		GetGamepadConnected: ({ machine }, gamepad: unknown) => gamepadOf(machine, asInputType(gamepad)) !== undefined,
		GetGamepadState: (node, gamepad: unknown) => proxiesOf(controlsOf(node, gamepad)),
		GetSupportedGamepadKeyCodes: (node, gamepad: unknown) => inOrder(controlsOf(node, gamepad)).map(([key]) => key),
		GamepadSupports: (node, gamepad: unknown, key: unknown) => controlsOf(node, gamepad).has(asKey(key)),
		IsGamepadButtonDown: (node, gamepad: unknown, key: unknown) => {
			const input = controlsOf(node, gamepad).get(asKey(key));
			return input !== undefined && inputStateOf(input) === Enum.UserInputState.Begin;
		},
	},
});

modelClass("VRService", { defaults: { VREnabled: false } });
