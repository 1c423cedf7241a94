import { dialogClient, type Dialog } from "@rbxts/inlay-dialog-remote";
import { create, stageGui } from "@rbxts/inlay-hydrate";
import { byLayout, keyHint } from "@rbxts/inlay-input-layout";
import { onCleanup } from "@rbxts/inlay-reactive-state";
import { UserInputService } from "@rbxts/services";

import { COLORS, Corners, Label, LETTERING, Panel } from "../look/parts";

/** The shortcuts of a question's first two choices. A finger needs none. */
const SHORTCUTS = [
	{ MouseKeyboard: Enum.KeyCode.Y, Gamepad: Enum.KeyCode.ButtonX, Touch: "" },
	{ MouseKeyboard: Enum.KeyCode.N, Gamepad: Enum.KeyCode.ButtonY, Touch: "" },
];

const buttonHeight = byLayout({ Touch: 60, default: 40 });

function Choice(dialog: Dialog, index: number): TextButton {
	const choice = dialog.choices[index];
	const keys = SHORTCUTS[index];

	onCleanup(
		UserInputService.InputBegan.Connect(({ KeyCode }, processed) => {
			if (!processed && (KeyCode === keys.MouseKeyboard || KeyCode === keys.Gamepad)) dialog.answer(choice);
		}),
	);

	return create("TextButton", {
		...LETTERING,
		Name: choice,
		Position: UDim2.fromOffset(12 + 152 * index, 80),
		Size: () => UDim2.fromOffset(144, buttonHeight.get()),
		BackgroundColor3: index === 0 ? COLORS.accent : COLORS.line,
		Text: keyHint(keys).map(({ text }) => (text === "" ? choice : `[${text}] ${choice}`)),
		onClick: () => dialog.answer(choice),
		children: Corners(8),
	});
}

/** Draws notices and yes-or-no questions, which can be answered without reaching for a button. */
export function start(): void {
	const screen = create("ScreenGui", { Name: "Invites", use: [stageGui] });

	dialogClient({
		// The view runs in a scope, so the panel and the shortcuts end when the dialog closes.
		view: (dialog) => {
			const { choices } = dialog.get();
			Panel({
				Name: "Card",
				Parent: screen,
				AnchorPoint: new Vector2(0.5, 0.5),
				Position: UDim2.fromScale(0.5, 0.5),
				Size: () => UDim2.fromOffset(320, choices.isEmpty() ? 80 : 92 + buttonHeight.get()),
				children: [
					Label({
						Name: "Message",
						Position: UDim2.fromOffset(16, 0),
						Size: new UDim2(1, -32, 0, 80),
						Text: () => dialog.get().text,
						TextWrapped: true,
					}),
					choices.map((_, index) => Choice(dialog.get(), index)),
				],
			});
		},
	});
}
