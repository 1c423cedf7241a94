import { Children, Cleanup, Computed, New, OnEvent, Value } from "@rbxts/fusion";
import type { Task } from "@rbxts/fusion";
import { draggable } from "@rbxts/inlay-draggable";
import { fromState, toState, withBehavior } from "@rbxts/inlay-fusion";
import { presets, spring } from "@rbxts/inlay-spring";

import { onTrainKey, trainHint } from "../training/controls";
import { barSize, levelOf } from "../training/rules";
import { ACCENTS, HOME, styles } from "../training/styles";

/** A Fusion card with its own Values. Inlay adds the hint, the spring and the dragging. */
export function Card(): Frame {
	const drills = Value(0);
	const position = Value(HOME);
	const train = (): void => drills.set(drills.get() + 1);

	const bar = spring(fromState(drills).map(barSize), presets.snappy);
	const scope: Task[] = [bar, onTrainKey(train)];

	const card = New("Frame")({
		Name: "Card",
		...styles.card,
		...styles.grip,
		Position: position,
		[Cleanup]: scope,
		[Children]: [
			New("UICorner")(styles.rounded),
			New("UIStroke")({ Color: ACCENTS.fusion, Thickness: 2 }),
			New("TextLabel")({
				Name: "Title",
				...styles.title,
				Text: Computed(() => `Level ${levelOf(drills.get())}`),
			}),
			New("Frame")({
				Name: "Track",
				...styles.track,
				[Children]: [
					New("UICorner")(styles.rounded),
					New("Frame")({
						Name: "Bar",
						BackgroundColor3: ACCENTS.fusion,
						Size: toState(scope, bar),
						[Children]: New("UICorner")(styles.rounded),
					}),
				],
			}),
			New("TextButton")({
				Name: "Train",
				...styles.button,
				BackgroundColor3: ACCENTS.fusion,
				Text: toState(scope, trainHint),
				[OnEvent("Activated")]: train,
				[Children]: New("UICorner")(styles.rounded),
			}),
		],
	});

	// Position is Fusion's, so the drag only says where the card would be.
	return withBehavior(scope, card, () =>
		draggable(card, { move: false, bounds: "screen", inertia: true }).position.subscribe((to) => position.set(to)),
	);
}
