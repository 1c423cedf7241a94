import { draggable } from "@rbxts/inlay-draggable";
import { create, hydrate, stageGui } from "@rbxts/inlay-hydrate";
import { spring } from "@rbxts/inlay-spring";

import { Window } from "./window";

const RESTING = Color3.fromHex("#334155");
const HELD = Color3.fromHex("#4f46e5");

/** Shows a window that can be thrown around the screen by its title bar. */
export function start(): void {
	const window = Window("Quest log", "Drag the title bar, and let go while it moves to throw the window.");
	create("ScreenGui", { Name: "Desktop", use: [stageGui], children: window });

	const drag = draggable(window, { handle: window.TitleBar, bounds: "screen", inertia: true, elastic: true });

	const color = spring(() => (drag.dragging.get() ? HELD : RESTING), { duration: 0.25 });
	hydrate(window, { named: { TitleBar: { BackgroundColor3: color }, Outline: { Color: color } } });
}
