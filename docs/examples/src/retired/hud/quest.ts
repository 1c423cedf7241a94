import { draggable } from "@rbxts/inlay-draggable";
import { spring } from "@rbxts/inlay-spring";

import { COLORS, Label, Panel } from "../../look/parts";
import { coins } from "./model";
import { QUEST_COINS } from "./rules";

/** The progress of a quest, on a card that can be thrown around the screen. */
export function Quest(): Frame {
	const counted = spring(coins, { duration: 0.8 });
	const progress = counted.map((amount) => UDim2.fromScale(math.clamp(amount / QUEST_COINS, 0, 1), 1));

	return Panel({
		Name: "Quest",
		Active: true,
		Selectable: true,
		Position: new UDim2(1, -212, 1, -282),
		Size: UDim2.fromOffset(196, 92),
		use: [(card) => draggable(card, { bounds: "screen", inertia: true, elastic: true })],
		children: [
			Label({
				Name: "Title",
				Size: new UDim2(1, 0, 0, 42),
				Text: () => (coins.get() >= QUEST_COINS ? "Quest complete!" : "Save up for a boat"),
			}),
			Panel({
				Position: UDim2.fromOffset(16, 44),
				Size: new UDim2(1, -32, 0, 10),
				BackgroundColor3: COLORS.well,
				children: Panel({ Size: progress, BackgroundColor3: COLORS.gold }),
			}),
			Label({
				Name: "Coins",
				Position: UDim2.fromOffset(0, 56),
				Size: new UDim2(1, 0, 0, 32),
				Text: () => `${math.round(counted.get())} of ${QUEST_COINS} coins`,
				TextColor3: COLORS.gold,
				TextSize: 16,
			}),
		],
	});
}
