import { dropZone } from "@rbxts/inlay-draggable";
import { create, hydrate } from "@rbxts/inlay-hydrate";
import { spring } from "@rbxts/inlay-spring";

import { COLORS, Label, Panel } from "../../look/parts";
import { FoodKind, health, useFood } from "./model";
import { FULL_HEALTH } from "./rules";

/** The player's health, which takes a food that is dropped on it. */
export function HealthBar(): Frame {
	const shown = spring(health, { duration: 0.5 });
	const fill = Panel({
		Name: "Fill",
		Size: () => UDim2.fromScale(shown.get() / FULL_HEALTH, 1),
		BackgroundColor3: spring(() => (health.get() > 35 ? COLORS.good : COLORS.bad)),
	});
	const bar = Panel({
		Name: "Health",
		Position: UDim2.fromOffset(12, 12),
		Size: new UDim2(1, -24, 0, 44),
		BackgroundColor3: COLORS.well,
		children: [fill, Label({ Name: "Amount", ZIndex: 2, Text: () => `♥ ${math.round(shown.get())}` })],
	});

	const { hovered } = dropZone(bar, {
		accepts: FoodKind,
		enabled: () => health.get() < FULL_HEALTH,
		onDrop: useFood,
	});
	const glow = spring(() => (hovered.get() ? 0 : 1), { duration: 0.2 });
	hydrate(bar, { children: create("UIStroke", { Color: COLORS.gold, Thickness: 3, Transparency: glow }) });
	return bar;
}
