import { sim } from "@rbxts/inlay-sim";

import type { Show } from "../launcher/playback";
import type { PanelGui } from "./client";

/** The ScreenGui of each panel. */
export const PANELS = ["Roact", "Fusion", "Studio"];

/** Finds a panel on screen. */
export function findPanel(name: string): PanelGui["Panel"] {
	return (sim.playerGui.WaitForChild(name) as PanelGui).Panel;
}

/** Changes the coins from each panel in turn. */
export function play(show: Show): void {
	show("At the start");
	for (const name of PANELS) {
		sim.click(findPanel(name).Button);
		show(`After a click in the ${name} panel`);
	}
}
