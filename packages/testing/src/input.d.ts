// The simulator's driver extends these too. They are a declaration file so that it can do so before this package is built.

/** The middle of an object that is on the screen, or a point in the coordinates of `AbsolutePosition`. */
export type Target = GuiObject | Vector2;

/** Left, right or middle. */
export type MouseButton = 1 | 2 | 3;

/** A finger on the display. */
export interface Finger {
	readonly moveTo: (target: Target) => void;
	readonly lift: () => void;
}

/** A connected gamepad. */
export interface Gamepad {
	/** Presses and releases a button. */
	readonly press: (button: Enum.KeyCode) => void;
	readonly buttonDown: (button: Enum.KeyCode) => void;
	readonly buttonUp: (button: Enum.KeyCode) => void;
	/** Leans a stick, by default the left one, and holds it there. Up is +Y. */
	readonly moveStick: (x: number, y: number, stick?: Enum.KeyCode.Thumbstick1 | Enum.KeyCode.Thumbstick2) => void;
	readonly disconnect: () => void;
}

/** A client's mouse and touchscreen. */
export interface PointerInput {
	/** Moves the mouse to the target and clicks whatever is in front there. */
	readonly click: (target: Target, button?: MouseButton) => void;
	/** Moves the mouse to the target. */
	readonly hover: (target: Target) => void;
	/** Presses a button, after moving to the target if one is given. */
	readonly mouseDown: (target?: Target, button?: MouseButton) => void;
	/** Releases a button, after moving to the target if one is given. */
	readonly mouseUp: (target?: Target, button?: MouseButton) => void;
	/** Turns the wheel. Negative notches scroll down. */
	readonly wheel: (notches: number) => void;
	/** Puts a finger down and lifts it. */
	readonly tap: (target: Target) => void;
	/** Puts a finger down. */
	readonly touch: (target: Target) => Finger;
	/** The middle of an object, whether or not it is on the screen. */
	readonly centerOf: (object: GuiObject) => Vector2;
}

/** A client's keyboard and gamepads. */
export interface KeyInput {
	/** Focuses a TextBox and types. `"\n"` is the Return key. */
	readonly type: (textBox: TextBox, text: string) => void;
	/** Presses and releases a key. */
	readonly pressKey: (key: Enum.KeyCode) => void;
	readonly keyDown: (key: Enum.KeyCode) => void;
	readonly keyUp: (key: Enum.KeyCode) => void;
	readonly connectGamepad: () => Gamepad;
}
