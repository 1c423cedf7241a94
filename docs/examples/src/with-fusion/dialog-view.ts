import { Children, Cleanup, Computed, New, OnEvent } from "@rbxts/fusion";
import type { Task } from "@rbxts/fusion";
import type { View } from "@rbxts/inlay-dialog-remote";
import { toState, withBehavior } from "@rbxts/inlay-fusion";
import { onCleanup } from "@rbxts/inlay-reactive-state";
import { presets, spring } from "@rbxts/inlay-spring";

import { selectOnGamepad } from "../training/controls";
import { ACCENTS, styles } from "../training/styles";

const HIDDEN = new UDim2(0.5, 0, 0, -200);
const SLIDE_SECONDS = 0.25;

/** Draws each dialog with Fusion. It slides in, and the next one waits until it has slid out. */
export function dialogView(screen: ScreenGui): View {
	return (dialog) => {
		const scope: Task[] = [];
		const content = toState(scope, dialog);
		const slide = spring(styles.dialog.Position, { ...presets.snappy, from: HIDDEN });

		const { choices, answer } = dialog.peek();
		const buttons = choices.map((choice, index) =>
			New("TextButton")({
				Name: choice,
				...styles.choice(index, choices.size()),
				BackgroundColor3: ACCENTS.fusion,
				Text: choice,
				[OnEvent("Activated")]: () => answer(choice),
				[Children]: New("UICorner")(styles.rounded),
			}),
		);

		const box = New("Frame")({
			Name: "Dialog",
			...styles.dialog,
			Position: toState(scope, slide),
			Parent: screen,
			[Cleanup]: scope,
			[Children]: [
				New("UICorner")(styles.rounded),
				New("UIPadding")(styles.dialogPadding),
				New("TextLabel")({ Name: "Message", ...styles.message, Text: Computed(() => content.get().text) }),
				buttons,
			],
		});
		onCleanup(box);

		task.wait(SLIDE_SECONDS);
		if (!buttons.isEmpty()) withBehavior(scope, buttons[0], selectOnGamepad);

		return () => {
			slide.setGoal(HIDDEN);
			task.wait(SLIDE_SECONDS);
		};
	};
}
