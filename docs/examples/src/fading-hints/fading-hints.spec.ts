/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch } from "../launcher/playback";
import { play } from "./playthrough";

function jumpHint(tag: string) {
	return sim.playerGui
		.WaitForChild("Hints")
		.WaitForChild("Card")
		.WaitForChild("Jump")
		.WaitForChild(tag) as CanvasGroup;
}

function lookOf(tag: string) {
	const { Visible, GroupTransparency } = jumpHint(tag);
	return !Visible ? "hidden" : GroupTransparency === 0 ? "solid" : "fading";
}

export = () => {
	it("starts without a fade, cross-fades, and ends with one hint", () => {
		launch("fading-hints");
		const steps: string[][] = [];
		play(() => steps.push(["MouseKeyboardUI", "GamepadUI", "TouchUI"].map(lookOf)));
		expectEqual(steps, [
			["solid", "hidden", "hidden"],
			["fading", "fading", "hidden"],
			["hidden", "hidden", "solid"],
		]);
	});

	it("turns back from the middle of a fade, and then writes nothing", () => {
		launch("fading-hints");
		const home = jumpHint("MouseKeyboardUI").Position;
		sim.connectGamepad().press(Enum.KeyCode.ButtonB);
		sim.advance(0.1);
		sim.pressKey(Enum.KeyCode.W);
		sim.step();
		expectEqual(lookOf("MouseKeyboardUI"), "fading");
		sim.advance(3);
		const writes = sim.writes();
		sim.advance(1);
		expectEqual([lookOf("MouseKeyboardUI"), jumpHint("MouseKeyboardUI").Position], ["solid", home]);
		expectEqual(sim.writes(), writes);
	});
};
