import { describeValue, fail, onCleanup } from "@rbxts/inlay-core";
import { connectAll } from "../connect-all";
import { inputService } from "../devices";
import { layoutOfKey } from "../key-labels";
import { type Layout } from "../layout";
import { PACKAGE } from "../package-name";

/** Up to two modifiers and then a key. It is empty when nothing is bound. */
export type Chord = ReadonlyArray<Enum.KeyCode>;

const LONGEST_CHORD = 3;

/** An action knows mouse buttons by KeyCodes of their own. */
const MOUSE_BUTTONS: ReadonlyArray<{ readonly button: Enum.UserInputType; readonly key: Enum.KeyCode }> = [
	{ button: Enum.UserInputType.MouseButton1, key: Enum.KeyCode.MouseLeftButton },
	{ button: Enum.UserInputType.MouseButton2, key: Enum.KeyCode.MouseRightButton },
	{ button: Enum.UserInputType.MouseButton3, key: Enum.KeyCode.MouseMiddleButton },
];

/** The names of the KeyCodes that move, and so can never be pressed. */
const AXES = ["^Thumbstick%d$", "^Mouse[XY]$", "^MouseWheel$", "Position$", "Delta$", "^Trackpad"];

function toKey(layout: Layout, value: unknown): Enum.KeyCode {
	const key = MOUSE_BUTTONS.find(({ button }) => button === value)?.key ?? value;
	if (typeIs(key, "EnumItem") && key.EnumType === Enum.KeyCode && key.Value !== 0) {
		const isAxis = AXES.some((pattern) => key.Name.match(pattern)[0] !== undefined);
		if (!isAxis && layoutOfKey(key as Enum.KeyCode) === layout) return key as Enum.KeyCode;
	}
	const wanted =
		layout === "Gamepad" ? "the KeyCode of a gamepad's button" : "the KeyCode of a key, or a mouse button";
	fail(PACKAGE, `hotkey, ${layout}: cannot bind ${describeValue(value)}. Pass ${wanted}.`);
}

/** Checks what was given for a layout's keys. */
export function toChord(layout: Layout, value: unknown): Chord {
	if (value === undefined || value === false || value === Enum.KeyCode.None) return [];
	if (!typeIs(value, "table")) return [toKey(layout, value)];
	const keys = value as ReadonlyArray<defined>;
	const isList = keys.size() === (value as Map<unknown, unknown>).size();
	if (!isList || keys.size() > LONGEST_CHORD) {
		fail(PACKAGE, `hotkey, ${layout}: cannot bind this table. Pass a list of up to two modifiers and then a key.`);
	}
	return keys.map((key) => toKey(layout, key));
}

function isDown(chord: Chord): boolean {
	if (chord.isEmpty()) return false;
	const key = chord[chord.size() - 1];
	const service = inputService();
	const mouse = MOUSE_BUTTONS.find((each) => each.key === key);
	if (mouse) return service.IsMouseButtonPressed(mouse.button);
	if (layoutOfKey(key) !== "Gamepad") return service.IsKeyDown(key);
	return service.GetConnectedGamepads().some((gamepad) => service.IsGamepadButtonDown(gamepad, key));
}

/** Calls `fn` once, as soon as no chord's key is down, unless the current owner ends first. */
export function whenReleased(chords: ReadonlyArray<Chord>, fn: () => void): void {
	if (!chords.some(isDown)) return fn();
	const stop = connectAll([inputService().InputEnded], () => {
		if (chords.some(isDown)) return;
		stop();
		fn();
	});
	onCleanup(stop);
}
