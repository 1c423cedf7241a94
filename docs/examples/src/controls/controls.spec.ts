/// <reference types="@rbxts/testez/globals" />
import { hydrate } from "@rbxts/inlay-hydrate";
import { inputLayout } from "@rbxts/inlay-input-layout";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";
import { spring } from "@rbxts/inlay-spring";
import { LAYOUT_TAGS, switchTags } from "@rbxts/inlay-tag-visibility";

import { launch } from "../launcher/playback";
import type { ControlsGui } from "./controls-gui";

const HELP = ["KeyboardHelp", "GamepadHelp", "TouchHelp"];
const currentHud = () => sim.playerGui.WaitForChild("Controls") as ControlsGui;
const helpShownIn = (gui: Instance) => HELP.filter((name) => (gui.FindFirstChild(name) as Frame).Visible);

function reading() {
	const { Action, Key } = currentHud().Chest.Prompt;
	return [...helpShownIn(currentHud()), Key.Text, Action.Text];
}

export = () => {
	it("follows each input, and the control that it names works", () => {
		launch("controls");
		sim.setDevices({ touch: true });
		const pad = sim.connectGamepad("PlayStation");
		pad.moveStick(0.1, 0.1);
		expectEqual(reading(), ["KeyboardHelp", "E", "Open"]);
		pad.press(Enum.KeyCode.ButtonX);
		expectEqual(reading(), ["GamepadHelp", "Square", "Close"]);
		sim.tap(currentHud().Chest);
		expectEqual(reading(), ["TouchHelp", "Tap", "Open"]);
		sim.pressKey(Enum.KeyCode.E);
		expectEqual(reading(), ["KeyboardHelp", "E", "Close"]);
	});

	it("keeps the player's choice through a respawn, and leaves the template alone", () => {
		launch("controls");
		sim.click(currentHud().Picker.Gamepad);
		sim.respawn();
		expectEqual(reading(), ["GamepadHelp", "X", "Open"]);
		expectEqual(helpShownIn(game.GetService("StarterGui").WaitForChild("Controls")), ["KeyboardHelp"]);
		sim.click(currentHud().Picker.Auto);
		expectEqual(reading(), ["KeyboardHelp", "E", "Open"]);
	});

	it("fits a phone either way up, with nothing overlapping", () => {
		launch("controls");
		const { Chest, Picker } = currentHud();
		const parts = [Picker, Chest.Lid, Chest.Prompt, currentHud().FindFirstChild("KeyboardHelp") as Frame];
		sim.click(Chest);
		sim.advance(2);
		for (const [width, height] of [
			[720, 405],
			[360, 640],
			[667, 375],
		]) {
			sim.setViewport(width, height);
			let bottom = 0;
			for (const { AbsolutePosition: position, AbsoluteSize: size } of parts) {
				expect(position.X >= 0 && position.X + size.X <= width && position.Y >= bottom).to.equal(true);
				bottom = position.Y + size.Y;
			}
		}
	});

	it("can fade hints with a spring instead, and gives them back as they were", () => {
		const hint = sim.create("CanvasGroup", sim.create("ScreenGui", sim.playerGui));
		hint.AddTag("GamepadUI");
		const pad = sim.connectGamepad();
		const before = sim.connections();
		const stop = switchTags(inputLayout, LAYOUT_TAGS, {
			apply: (group: CanvasGroup, isShown) => {
				const fade = spring(() => (isShown() ? 0 : 1));
				hydrate(group, { GroupTransparency: fade, Visible: () => fade.get() < 0.99 });
			},
		});
		expectEqual([hint.Visible, hint.GroupTransparency], [false, 1]);
		pad.press(Enum.KeyCode.ButtonA);
		sim.step(4);
		expect(hint.Visible && hint.GroupTransparency > 0 && hint.GroupTransparency < 1).to.equal(true);
		sim.pressKey(Enum.KeyCode.E);
		sim.step();
		stop();
		sim.step();
		expectEqual([hint.Visible, hint.GroupTransparency, sim.connections()], [true, 0, before]);
	});
};
