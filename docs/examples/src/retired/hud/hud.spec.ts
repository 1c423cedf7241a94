/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch, runAction } from "../../launcher/playback";
import { findPart, play } from "./playthrough";

function readHud() {
	const hint = ["MouseKeyboardUI", "GamepadUI", "TouchUI"].filter((tag) => findPart(tag)!.Visible).join(",");
	const foods = ["Apple", "Bread", "Potion"].filter((name) => findPart(name) !== undefined).join(",");
	return [findPart("Amount")!.Text, findPart("Coins")!.Text, foods, hint];
}

export = () => {
	it("heals by a drop and by a shortcut, and buys through a dialog", () => {
		launch("retired/hud");
		const steps: string[][] = [];
		play(() => steps.push(readHud()));
		expectEqual(steps, [
			["♥ 35", "40 of 200 coins", "Apple,Bread,Potion", "MouseKeyboardUI"],
			["♥ 85", "40 of 200 coins", "Apple,Bread", "MouseKeyboardUI"],
			["♥ 95", "40 of 200 coins", "Apple,Bread", "GamepadUI"],
			["♥ 95", "10 of 200 coins", "Apple,Bread,Potion", "GamepadUI"],
		]);
	});

	it("closes up the hotbar when a food runs out, on a phone", () => {
		sim.setViewport(360, 640);
		sim.setDevices({ touch: true });
		launch("retired/hud");
		sim.advance(1);
		const firstSlot = findPart("Apple")!.Position;
		for (const _ of $range(1, 3)) sim.tap(findPart("Heal")!);
		sim.advance(2);
		expectEqual(readHud(), ["♥ 90", "40 of 200 coins", "Bread,Potion", "TouchUI"]);
		expectEqual(findPart("Bread")!.Position, firstSlot);
	});

	it("keeps the stats through a respawn in the middle of a drag", () => {
		launch("retired/hud");
		runAction("Find treasure");
		sim.advance(4);
		sim.mouseDown(findPart("Potion"));
		sim.hover(findPart("Health")!);
		sim.respawn("unparent");
		sim.step();
		sim.mouseUp();
		sim.advance(1);
		expectEqual(readHud(), ["♥ 60", "80 of 200 coins", "Apple,Bread,Potion", "MouseKeyboardUI"]);
	});
};
