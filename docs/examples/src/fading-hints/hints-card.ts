import { create } from "@rbxts/inlay-hydrate";

import { COLORS, Corners, Label, Panel } from "../look/parts";

const ACTIONS = ["Move", "Jump", "Look"];
const DEVICES = [
	{ tag: "MouseKeyboardUI", color: COLORS.accent, controls: ["W A S D", "Space", "Mouse"] },
	{ tag: "GamepadUI", color: COLORS.good, controls: ["Left stick", "A", "Right stick"] },
	{ tag: "TouchUI", color: COLORS.bad, controls: ["Left thumb", "Tap", "Swipe"] },
];

function Row(action: string, row: number): Frame {
	const hints = DEVICES.map(({ tag, color, controls }) =>
		create("CanvasGroup", {
			Name: tag,
			tags: [tag],
			LayoutOrder: row,
			Position: new UDim2(1, -138, 0, 6),
			Size: UDim2.fromOffset(132, 36),
			BackgroundColor3: color,
			children: [Corners(8), Label({ Text: controls[row] })],
		}),
	);
	return Panel({
		Name: action,
		Position: UDim2.fromOffset(12, 52 + 56 * row),
		Size: new UDim2(1, -24, 0, 48),
		BackgroundColor3: COLORS.well,
		children: [Label({ Text: action, Size: new UDim2(0, 84, 1, 0), TextColor3: COLORS.muted }), hints],
	});
}

/** What a designer would make in Studio: each row has a hint for every device, stacked, tagged and visible. */
export function HintsCard(): Frame {
	const title = Label({ Text: "How to play", TextSize: 22, Size: new UDim2(1, 0, 0, 52) });
	return Panel({
		Name: "Card",
		AnchorPoint: new Vector2(0.5, 0.5),
		Position: UDim2.fromScale(0.5, 0.5),
		Size: UDim2.fromOffset(312, 224),
		children: [title, ACTIONS.map(Row)],
	});
}
