import { onCleanup, onFrame } from "@rbxts/inlay-core";

import { isShown } from "../engine/hit-test";
import { boxOf, screenOf } from "../engine/measure";
import { suspend } from "../engine/suspend";
import { add, distance, times, ZERO } from "../logic/geometry";
import type { Box, Point } from "../logic/geometry";
import type { Device, Driven } from "./device";

const { ButtonA, ButtonB, DPadDown, DPadLeft, DPadRight, DPadUp, Thumbstick1 } = Enum.KeyCode;
const ACTION = "InlayDraggable";
const DEAD_ZONE = 0.2;
/** At full lean, in screen heights a second. */
const TOP_SPEED = 1.2;
const DPAD_LEAN = 0.6;

let carrying = false;

/** Polled, since a stick that is held still raises no events and its return to the middle can be missed. */
function leanOf(gamepad: Enum.UserInputType): Point {
	const inputService = game.GetService("UserInputService");
	const lean = (key: Enum.KeyCode): number => (inputService.IsGamepadButtonDown(gamepad, key) ? DPAD_LEAN : 0);
	const stick = inputService.GetGamepadState(gamepad).find((input) => input.KeyCode === Thumbstick1)?.Position;
	return {
		x: (stick?.X ?? 0) + lean(DPadRight) - lean(DPadLeft),
		y: -(stick?.Y ?? 0) + lean(DPadDown) - lean(DPadUp),
	};
}

function steer(driven: Driven, lean: Point, { center, size }: Box, deltaTime: number): void {
	const length = distance(lean, ZERO);
	if (length <= DEAD_ZONE) return;
	// Squared, so that a slight lean is precise.
	const effort = ((math.min(length, 1) - DEAD_ZONE) / (1 - DEAD_ZONE)) ** 2;
	const { x, y } = add(driven.pointer, times(lean, (effort * TOP_SPEED * size.y * deltaTime) / length));
	const onScreen = {
		x: math.clamp(x, center.x - size.x / 2, center.x + size.x / 2),
		y: math.clamp(y, center.y - size.y / 2, center.y + size.y / 2),
	};
	driven.moveTo(driven.reachable(onScreen));
}

function holdSelection(handle: GuiObject): void {
	const guiService = game.GetService("GuiService");
	onCleanup(() => {
		if (!guiService.SelectedObject && isShown(handle)) guiService.SelectedObject = handle;
	});
	suspend(guiService, "GuiNavigationEnabled");
}

function track(handle: GuiObject, gamepad: Enum.UserInputType, button: Enum.KeyCode, driven: Driven): void {
	const inputService = game.GetService("UserInputService");
	const actions = game.GetService("ContextActionService");
	carrying = true;
	onCleanup(() => (carrying = false));
	holdSelection(handle);

	// The press that picked it up must end before one can drop it. Acting on releases leaves the GUI no half press.
	let pickingUp = inputService.IsGamepadButtonDown(gamepad, button);
	let pressed: Enum.KeyCode | undefined;
	const onAction = (_: string, state: Enum.UserInputState, input: InputObject): Enum.ContextActionResult => {
		const key = input.KeyCode;
		if (input.UserInputType !== gamepad || (key !== button && key !== ButtonB)) {
			// The controls have to hear the end of what they were doing, or the character walks on.
			const ends = state === Enum.UserInputState.End && key !== ButtonA;
			return ends ? Enum.ContextActionResult.Pass : Enum.ContextActionResult.Sink;
		}
		if (state === Enum.UserInputState.Begin) {
			if (key === ButtonB || !pickingUp) pressed = key;
		} else if (state === Enum.UserInputState.End) {
			if (key === button) pickingUp = false;
			if (key === pressed && key === button) driven.release();
			else if (key === pressed) driven.cancel();
		}
		return Enum.ContextActionResult.Sink;
	};
	const keys = new Set([button, ButtonA, ButtonB, Thumbstick1, DPadUp, DPadDown, DPadLeft, DPadRight]);
	actions.BindActionAtPriority(ACTION, onAction, false, Enum.ContextActionPriority.High.Value, ...keys);
	onCleanup(() => actions.UnbindAction(ACTION));

	onCleanup(
		inputService.GamepadDisconnected.Connect((gone) => {
			if (gone === gamepad) driven.cancel();
		}),
	);
	onFrame((deltaTime) => {
		pickingUp &&= inputService.IsGamepadButtonDown(gamepad, button);
		steer(driven, leanOf(gamepad), screenOf(handle), deltaTime);
	}, "sample");
}

/** The device behind an `InputBegan`, if that is `button` on a gamepad that has the handle selected and is free. */
export function gamepadDevice(input: InputObject, handle: GuiObject, button: Enum.KeyCode): Device | undefined {
	if (input.KeyCode !== button || carrying) return undefined;
	const guiService = game.GetService("GuiService");
	if (guiService.SelectedObject !== handle || guiService.MenuIsOpen) return undefined;
	const gamepad = input.UserInputType;
	if (!game.GetService("UserInputService").GetConnectedGamepads().includes(gamepad)) return undefined;
	return { kind: "gamepad", origin: boxOf(handle).center, track: (driven) => track(handle, gamepad, button, driven) };
}
