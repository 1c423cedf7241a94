import { create } from "@rbxts/inlay-hydrate";
import { keyHint } from "@rbxts/inlay-input-layout";
import { onCleanup } from "@rbxts/inlay-reactive-state";
import { UserInputService } from "@rbxts/services";

import { COLORS, Corners, Label, LETTERING } from "../../look/parts";
import { carried, useFood } from "./model";

const HEAL = { MouseKeyboard: Enum.KeyCode.Q, Gamepad: Enum.KeyCode.ButtonX, Touch: "Tap" };
const HINTS = [
	["MouseKeyboardUI", "Drag food onto your health"],
	["GamepadUI", "A picks food up and drops it"],
	["TouchUI", "Slide food onto your health"],
];

function heal(): void {
	if (!carried.get().isEmpty()) useFood(carried.get()[0].food);
}

/** Uses the first food, by a press or by its shortcut. */
export function HealButton(): TextButton {
	onCleanup(
		UserInputService.InputBegan.Connect(({ KeyCode }) => {
			const isShortcut = KeyCode === HEAL.MouseKeyboard || KeyCode === HEAL.Gamepad;
			if (isShortcut && !UserInputService.GetFocusedTextBox()) heal();
		}),
	);
	return create("TextButton", {
		...LETTERING,
		Name: "Heal",
		Position: UDim2.fromOffset(246, 64),
		Size: UDim2.fromOffset(70, 64),
		BackgroundColor3: () => (carried.get().isEmpty() ? COLORS.line : COLORS.accent),
		Text: keyHint(HEAL).map(({ text }) => `Heal\n[${text}]`),
		TextSize: 17,
		onClick: heal,
		children: Corners(14),
	});
}

/** A line of help for each device. Their tags decide which one shows. */
export function Hints(): TextLabel[] {
	return HINTS.map(([tag, text]) =>
		Label({
			Name: tag,
			tags: [tag],
			Position: UDim2.fromOffset(0, 130),
			Size: new UDim2(1, 0, 0, 30),
			Text: text,
			TextColor3: COLORS.muted,
			TextSize: 16,
		}),
	);
}
