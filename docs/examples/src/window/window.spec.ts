/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch } from "../launcher/playback";
import { play } from "./playthrough";
import type { Window } from "./window";

function launchWindow() {
	launch("window");
	return sim.playerGui.WaitForChild("Desktop").WaitForChild("Window") as Window;
}

export = () => {
	it("changes colour while it is held, and slides to the edge when it is thrown", () => {
		const window = launchWindow();
		const steps: [string, number][] = [];
		play(() => steps.push([window.TitleBar.BackgroundColor3.ToHex(), window.AbsolutePosition.X]));
		expectEqual(steps, [
			["334155", 508],
			["4f46e5", 308],
			["4f46e5", 628],
			["334155", 1280 - 264],
		]);
	});

	it("moves by its title bar alone, and stays on a phone's screen", () => {
		sim.setViewport(360, 640);
		sim.setDevices({ touch: true });
		const window = launchWindow();
		const positions = [window, window.TitleBar].map((part) => {
			const finger = sim.touch(part);
			finger.moveTo(new Vector2(0, -58));
			finger.lift();
			sim.advance(1);
			return window.AbsolutePosition;
		});
		expectEqual(positions, [new Vector2(48, 184), new Vector2(0, -58)]);
	});
};
